/** Simulated time. */
@NullMarked
package org.v2vfade.sim.event;

import org.jspecify.annotations.NullMarked;
