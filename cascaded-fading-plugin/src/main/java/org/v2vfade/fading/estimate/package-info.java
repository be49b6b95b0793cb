/** Estimators of a channel's statistics from a stream of any model's gains, in memory that does not grow with it. */
@NullMarked
package org.v2vfade.fading.estimate;

import org.jspecify.annotations.NullMarked;
