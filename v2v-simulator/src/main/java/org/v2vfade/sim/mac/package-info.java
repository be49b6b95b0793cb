/** Channel access, and the decision on each reception. */
@NullMarked
package org.v2vfade.sim.mac;

import org.jspecify.annotations.NullMarked;
