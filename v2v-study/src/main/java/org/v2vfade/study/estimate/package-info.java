/** From the simulator's counts to estimates: intervals, comparisons, and when to stop adding replications. */
@NullMarked
package org.v2vfade.study.estimate;

import org.jspecify.annotations.NullMarked;
