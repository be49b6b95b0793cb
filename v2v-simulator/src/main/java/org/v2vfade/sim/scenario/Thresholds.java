package org.v2vfade.sim.scenario;

import org.v2vfade.sim.radio.Decibels;

/**
 * The levels at which a radio acts.
 *
 * @param lockSinr an idle radio locks on to a frame that starts with this
 * @param captureSinr a frame that starts with more takes the lock from an older one; infinity for never
 * @param senseWatts a frame above this makes the medium busy
 * @param energyWatts so do all frames together above this
 */
public record Thresholds(double lockSinr, double captureSinr, double senseWatts, double energyWatts) {
    /** ETSI's busy ratio counts others' signals above this, whatever the radio's own levels. */
    public static final double ETSI_WATTS = Decibels.toWatts(-85);
}
