/** Where vehicles are: every source of motion is a stream of straight legs. */
@NullMarked
package org.v2vfade.sim.mobility;

import org.jspecify.annotations.NullMarked;
