/** Counting receptions, and intervals that allow for their correlation. */
@NullMarked
package org.v2vfade.sim.metrics;

import org.jspecify.annotations.NullMarked;
