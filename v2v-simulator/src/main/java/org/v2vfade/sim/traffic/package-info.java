/** When vehicles have a message to send. */
@NullMarked
package org.v2vfade.sim.traffic;

import org.jspecify.annotations.NullMarked;
