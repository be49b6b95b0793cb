/** A checked scenario, in SI units and nanoseconds. */
@NullMarked
package org.v2vfade.sim.scenario;

import org.jspecify.annotations.NullMarked;
