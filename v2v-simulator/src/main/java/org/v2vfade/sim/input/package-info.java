/** Where a user's input came from, its units and times, and the refusal of it. */
@NullMarked
package org.v2vfade.sim.input;

import org.jspecify.annotations.NullMarked;
