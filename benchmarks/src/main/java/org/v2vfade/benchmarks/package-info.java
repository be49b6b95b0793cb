/** JMH benchmarks. */
@NullMarked
package org.v2vfade.benchmarks;

import org.jspecify.annotations.NullMarked;
