/** The host's random numbers. */
@NullMarked
package org.v2vfade.sim.random;

import org.jspecify.annotations.NullMarked;
