package org.v2vfade.sim.ofdm;

import java.util.Arrays;

/**
 * Stands in for several antennas by one that would give the same soft bits. On each subcarrier, its estimate is the
 * root of their estimates' summed powers, and its channel is their matched sum over that root.
 */
final class Combiner {
    /** From 0, if one antenna has all the power, to nearly 1 if many share it. */
    double diversity;

    /** From 0 to 1: how much of the pilots' power the further antennas' noise makes up. */
    double scatter;

    private final Band band;
    private final int antennas;
    private final double[] heardRe;
    private final double[] heardIm;
    private final double[] estimateRe;
    private final double[] estimateIm;

    Combiner(Band band, int antennas) {
        this.band = band;
        this.antennas = antennas;
        heardRe = new double[band.points];
        heardIm = new double[band.points];
        estimateRe = new double[band.points];
        estimateIm = new double[band.points];
    }

    /**
     * Fills in the channel and the real part of the estimate at each of the band's points.
     *
     * @param pilotNoise that of a pilot and of its estimate; 0 for a receiver that knows the channel
     */
    void combine(double[] taps, double[] knownTaps, double pilotNoise, double[] re, double[] im, double[] known) {
        Arrays.fill(re, 0);
        Arrays.fill(im, 0);
        Arrays.fill(known, Double.MIN_NORMAL);
        double pilots = 0;
        double squares = 0;
        for (int antenna = 0; antenna < antennas; antenna++) {
            band.spread(taps, antenna, heardRe, heardIm);
            band.spread(knownTaps, antenna, estimateRe, estimateIm);
            double own = add(pilotNoise, re, im, known);
            pilots += own;
            squares += own * own;
        }
        diversity = 1 - squares / (pilots * pilots);
        scatter = 1 - pilots / (pilots + 4 * (antennas - 1) * pilotNoise);
        // The hazards allow for one antenna's phase noise already.
        double allowed = coherence(pilots, pilotNoise);
        for (int i = 0; i < band.points; i++) {
            known[i] = Math.sqrt(known[i]);
            re[i] /= allowed * known[i];
            im[i] /= allowed * known[i];
        }
    }

    /** Adds an antenna, turned by its own pilots, and returns their power. */
    private double add(double pilotNoise, double[] re, double[] im, double[] known) {
        double x = 1e-150;
        double y = 0;
        for (int i = band.firstPilot; i < band.points; i += band.pilotStride) {
            x += heardRe[i] * estimateRe[i] + heardIm[i] * estimateIm[i];
            y += heardIm[i] * estimateRe[i] - heardRe[i] * estimateIm[i];
        }
        double length = Math.sqrt(x * x + y * y);
        double pilots = band.points == 1 ? 4 * length : length;
        double scale = coherence(pilots, pilotNoise) / length;
        for (int i = 0; i < band.points; i++) {
            double along = heardRe[i] * estimateRe[i] + heardIm[i] * estimateIm[i];
            double across = heardIm[i] * estimateRe[i] - heardRe[i] * estimateIm[i];
            re[i] += scale * (along * x + across * y);
            im[i] += scale * (across * x - along * y);
            known[i] += estimateRe[i] * estimateRe[i] + estimateIm[i] * estimateIm[i];
        }
        return pilots;
    }

    /** The mean cosine of the error in a phase that is measured in noise, to within 3 %. */
    private static double coherence(double power, double noise) {
        return Math.sqrt(power / (power + noise * (0.5 + 0.77 * noise / (noise + power))));
    }
}
