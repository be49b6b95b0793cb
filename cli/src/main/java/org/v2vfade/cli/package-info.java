/** The {@code v2vfade} command. Its commands, flags and files are the contract; none of its classes is public API. */
@NullMarked
package org.v2vfade.cli;

import org.jspecify.annotations.NullMarked;
