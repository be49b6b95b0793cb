package org.v2vfade.sim.ofdm;

import org.v2vfade.api.AntennaLayout;
import org.v2vfade.api.Combining;

/**
 * A radio's receiving antennas, which stand in a line along its vehicle.
 *
 * @param count from 1 to 8
 * @param spacingMetres from one to the next; above zero
 * @param combining how the receiver uses them
 */
public record Antennas(int count, double spacingMetres, Combining combining) {
    /** A single antenna. */
    public static final Antennas ONE = new Antennas(1, 0.5, Combining.MRC);

    /** Checks the values. */
    public Antennas {
        AntennaLayout.checked(count);
        if (!(spacingMetres > 0 && Double.isFinite(spacingMetres))) {
            throw new IllegalArgumentException("the antennas' spacing must be above zero, not " + spacingMetres + " m");
        }
    }

    /** {@return the power gain over the whole band after combining, at some time since a frame began} */
    public double power(FrameChannel channel, long nanos) {
        double power = 0;
        for (int antenna = 0; antenna < count; antenna++) {
            power = combining.add(power, channel.antenna(antenna).power(nanos));
        }
        return power;
    }

    /** Refuses a channel that a receiver was not made for. */
    static void check(FrameChannel channel, int count) {
        if (channel.antennas() != count) {
            throw new IllegalArgumentException(
                    "the receiver has " + count + " antennas, but the channel " + channel.antennas());
        }
    }
}
