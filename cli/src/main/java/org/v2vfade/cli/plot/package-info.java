/** Figures as data, drawn to SVG, and the HTML page that holds them. */
@NullMarked
package org.v2vfade.cli.plot;

import org.jspecify.annotations.NullMarked;
