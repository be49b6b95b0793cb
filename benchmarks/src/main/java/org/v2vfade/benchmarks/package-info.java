/** Benchmarks: JMH for the plugin, and whole processes for the tool. {@code benchmarks/run} starts them. */
@NullMarked
package org.v2vfade.benchmarks;

import org.jspecify.annotations.NullMarked;
