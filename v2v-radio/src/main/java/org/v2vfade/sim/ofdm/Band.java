package org.v2vfade.sim.ofdm;

import java.util.stream.IntStream;

/** A few evenly spaced points that stand for the whole band, with the pilots among them. */
final class Band {
    private static final int PILOT_SPACING = 14;

    /** Up to this delay, four points from pilot to pilot follow the band's ripple. */
    private static final double SHORT_SECONDS = 750e-9;

    final int points;
    final int firstPilot;
    final int pilotStride;

    /** The mean power over the band, and the greatest part of it that one tap's delay explains. */
    double power;

    double steadyPower;

    /** For each point above the carrier and then each tap: the cosine and the sine by which its delay turns it. */
    private final double[] turns;

    /** For two taps, see {@link DelayProfile#overlap}. */
    private final double[][] overlap;

    Band(DelayProfile profile) {
        int taps = profile.taps().size();
        double latest =
                IntStream.range(0, taps).mapToDouble(profile::lateness).max().orElseThrow();
        pilotStride = latest <= SHORT_SECONDS ? 4 : 8;
        points = taps == 1 ? 1 : 4 * pilotStride - 1;
        firstPilot = taps == 1 ? 0 : pilotStride / 2 - 1;
        turns = new double[2 * taps * (points / 2)];
        overlap = new double[taps][taps];
        for (int tap = 0; tap < taps; tap++) {
            double step = profile.angle(tap, PILOT_SPACING) / pilotStride;
            for (int point = 0; point < points / 2; point++) {
                turns[2 * (taps * point + tap)] = StrictMath.cos(step * (point + 1));
                turns[2 * (taps * point + tap) + 1] = StrictMath.sin(step * (point + 1));
            }
            for (int other = 0; other < taps; other++) {
                overlap[tap][other] = profile.overlap(tap, other);
            }
        }
    }

    /** Gives one antenna's channel at each point. Two points on either side of the carrier share their products. */
    void spread(double[] taps, int antenna, double[] re, double[] im) {
        int from = 2 * overlap.length * antenna;
        int to = from + 2 * overlap.length;
        int middle = points / 2;
        re[middle] = 0;
        im[middle] = 0;
        for (int part = from; part < to; part += 2) {
            re[middle] += taps[part];
            im[middle] += taps[part + 1];
        }
        for (int away = 1, at = 0; away <= middle; away++) {
            double evenRe = 0;
            double evenIm = 0;
            double oddRe = 0;
            double oddIm = 0;
            for (int part = from; part < to; part += 2, at += 2) {
                evenRe += taps[part] * turns[at];
                evenIm += taps[part + 1] * turns[at];
                oddRe -= taps[part + 1] * turns[at + 1];
                oddIm += taps[part] * turns[at + 1];
            }
            re[middle + away] = evenRe + oddRe;
            im[middle + away] = evenIm + oddIm;
            re[middle - away] = evenRe - oddRe;
            im[middle - away] = evenIm - oddIm;
        }
    }

    /** Sets {@link #power} and {@link #steadyPower}. */
    void weigh(double[] taps, int antenna) {
        int from = 2 * overlap.length * antenna;
        power = 0;
        steadyPower = 0;
        for (int tap = 0; tap < overlap.length; tap++) {
            double[] row = overlap[tap];
            double re = 0;
            double im = 0;
            for (int other = 0; other < row.length; other++) {
                re += row[other] * taps[from + 2 * other];
                im += row[other] * taps[from + 2 * other + 1];
            }
            power += re * taps[from + 2 * tap] + im * taps[from + 2 * tap + 1];
            steadyPower = Math.max(steadyPower, re * re + im * im);
        }
    }
}
