/** Mobility read from files. */
@NullMarked
package org.v2vfade.sim.trace;

import org.jspecify.annotations.NullMarked;
