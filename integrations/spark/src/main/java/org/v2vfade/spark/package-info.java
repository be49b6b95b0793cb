/** Runs a study's units as Spark tasks. The command line is the contract; none of this is public API. */
@NullMarked
package org.v2vfade.spark;

import org.jspecify.annotations.NullMarked;
