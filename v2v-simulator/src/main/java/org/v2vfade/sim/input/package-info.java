/** Where a user's input came from, and the refusal of it. */
@NullMarked
package org.v2vfade.sim.input;

import org.jspecify.annotations.NullMarked;
