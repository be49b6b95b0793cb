/** Mobility read from files. */
@NullMarked
package org.v2vfade.traces;

import org.jspecify.annotations.NullMarked;
