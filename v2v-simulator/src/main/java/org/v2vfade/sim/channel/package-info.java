/** From a sender to the power at each receiver: path loss, and the query to the channel model. */
@NullMarked
package org.v2vfade.sim.channel;

import org.jspecify.annotations.NullMarked;
