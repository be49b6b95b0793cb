/** Tables and files. */
@NullMarked
package org.v2vfade.cli.output;

import org.jspecify.annotations.NullMarked;
