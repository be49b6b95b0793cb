/**
 * An 802.11p receiver simulated bit by bit, and channels with delay taps. Start at
 * {@link org.v2vfade.sim.ofdm.OfdmReceiver}.
 */
@NullMarked
package org.v2vfade.sim.ofdm;

import org.jspecify.annotations.NullMarked;
