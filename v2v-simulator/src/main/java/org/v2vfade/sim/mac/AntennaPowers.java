package org.v2vfade.sim.mac;

import java.util.Arrays;
import org.v2vfade.sim.channel.Arrivals;

/** What each of a station's several antennas hears of the frames on the air, over the noise. */
final class AntennaPowers {
    private final double[] totals;

    /** Of the frame that the station is locked on to. */
    private final double[] locked;

    AntennaPowers(int antennas) {
        totals = new double[antennas];
        locked = new double[antennas];
    }

    int count() {
        return totals.length;
    }

    /** Adds an arrival with the sign 1, or takes it away with -1. Returns the greatest total. */
    double add(Arrivals arrivals, int i, int sign) {
        double greatest = 0;
        for (int antenna = 0; antenna < totals.length; antenna++) {
            totals[antenna] += sign * arrivals.meanSnr(i) * arrivals.fading(i, antenna);
            greatest = totals[antenna] > greatest ? totals[antenna] : greatest;
        }
        return greatest;
    }

    void clear() {
        Arrays.fill(totals, 0);
    }

    /** The total at the antenna where an arrival is strongest. */
    double totalAtStrongest(Arrivals arrivals, int i) {
        int strongest = 0;
        for (int antenna = 1; antenna < totals.length; antenna++) {
            strongest = arrivals.fading(i, antenna) > arrivals.fading(i, strongest) ? antenna : strongest;
        }
        return totals[strongest];
    }

    void lock(Arrivals arrivals, int i) {
        for (int antenna = 0; antenna < totals.length; antenna++) {
            locked[antenna] = arrivals.meanSnr(i) * arrivals.fading(i, antenna);
        }
    }

    /** All but the frame that it is locked on to. */
    double others(int antenna) {
        return Math.max(0, totals[antenna] - locked[antenna]);
    }
}
