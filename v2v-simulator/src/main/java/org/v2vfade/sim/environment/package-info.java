/** What lies between two vehicles: buildings, other vehicles and shadows. All of it is a pure function of the seed. */
@NullMarked
package org.v2vfade.sim.environment;

import org.jspecify.annotations.NullMarked;
