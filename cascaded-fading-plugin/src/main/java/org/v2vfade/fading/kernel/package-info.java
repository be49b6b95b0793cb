/**
 * The tuned sums of sinusoids. Internal; the {@code formula} package says the same thing readably.
 *
 * <p>Phases are in turns, so that reducing one is {@code x - rint(x)}. A query uses only operations that IEEE 754
 * rounds exactly, in a fixed order, so it gives the same bits on every JVM and at every vector width. That rules out
 * {@code Math.cos}, and {@code Math.fma}, which is also very slow on a CPU that lacks the instruction.
 */
@NullMarked
package org.v2vfade.fading.kernel;

import org.jspecify.annotations.NullMarked;
