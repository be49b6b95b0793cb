/** Counts what becomes of each packet, and stores the counts. Estimates are the study's job. */
@NullMarked
package org.v2vfade.sim.metrics;

import org.jspecify.annotations.NullMarked;
