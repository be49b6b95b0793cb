/** Figures as data, drawn as SVG and laid out on a page. */
@NullMarked
package org.v2vfade.report.plot;

import org.jspecify.annotations.NullMarked;
