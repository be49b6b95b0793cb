package org.v2vfade.sim.ofdm;

import java.util.Arrays;
import org.v2vfade.api.Gain;

/**
 * A link's taps at the instants when a frame's symbols see them, scaled so that the noise has unit variance on each
 * axis.
 *
 * <p>A tap with no Doppler shift above f is taken at n Chebyshev points of the frame, and interpolated. Over a time T,
 * that misses each of its sinusoids by at most 2 (pi f T / 2)^n / n! of its amplitude. The number n keeps that error 40
 * dB under the noise and under the tap's own power. Any other tap is taken at every instant.
 */
final class TapSampler {
    /** The two training symbols come first, then the header, then the data. */
    static final int HEADER = 2;

    private static final double ERROR = 0.01;
    private static final int MAX_POINTS = 40;

    /** By tap and instant. */
    final float[][] re;

    final float[][] im;

    private final DelayProfile profile;
    private final int instants;
    private final int mostPoints;
    private final long[][] points = new long[MAX_POINTS + 1][];
    private final float[][][] weights = new float[MAX_POINTS + 1][][];
    private final Gain gain = new Gain();

    TapSampler(DelayProfile profile, int instants) {
        this.profile = profile;
        this.instants = instants;
        mostPoints = Math.min(MAX_POINTS, instants / 2);
        re = new float[profile.taps().size()][instants];
        im = new float[profile.taps().size()][instants];
    }

    /** The middle of a symbol's 6.4 us without its guard interval. */
    static long nanos(int instant) {
        return instant < HEADER ? 22_400 + 6_400L * instant : 36_800 + 8_000L * (instant - HEADER);
    }

    /** The SNR is over all 64 subcarriers' width, and 52 carry the signal. */
    void sample(FrameChannel channel, double meanSnr) {
        for (int tap = 0; tap < re.length; tap++) {
            double amplitude = Math.sqrt(
                    2 * meanSnr * 64 / Subcarriers.ALL * profile.taps().get(tap).power());
            int count = pointsNeeded(channel.maxDopplerHz(tap), ERROR / Math.max(1, amplitude));
            if (count > mostPoints) {
                for (int instant = 0; instant < instants; instant++) {
                    ask(channel, tap, nanos(instant), gain);
                    re[tap][instant] = (float) (amplitude * gain.re());
                    im[tap][instant] = (float) (amplitude * gain.im());
                }
            } else {
                interpolate(channel, tap, amplitude, count);
            }
        }
    }

    static void ask(FrameChannel channel, int tap, long nanos, Gain gain) {
        channel.gain(tap, nanos, gain);
        if (!Double.isFinite(gain.power())) {
            throw new IllegalArgumentException(
                    "tap " + tap + " has the gain " + gain + " at " + nanos + " ns into the frame");
        }
    }

    private int pointsNeeded(double hertz, double error) {
        double quarter = Math.PI / 2 * Math.abs(hertz) * (nanos(instants - 1) - nanos(0)) * 1e-9;
        int count = 1;
        for (double bound = 2 * quarter; !(bound <= error) && count <= mostPoints; bound *= quarter / count) {
            count++;
        }
        return count;
    }

    private void interpolate(FrameChannel channel, int tap, double amplitude, int count) {
        if (points[count] == null) {
            prepare(count);
        }
        Arrays.fill(re[tap], 0);
        Arrays.fill(im[tap], 0);
        for (int point = 0; point < count; point++) {
            ask(channel, tap, points[count][point], gain);
            add(
                    weights[count][point],
                    (float) (amplitude * gain.re()),
                    (float) (amplitude * gain.im()),
                    re[tap],
                    im[tap]);
        }
    }

    private static void add(float[] weight, float x, float y, float[] xs, float[] ys) {
        for (int i = 0; i < weight.length; i++) {
            xs[i] += x * weight[i];
            ys[i] += y * weight[i];
        }
    }

    /** Lagrange's weights. */
    private void prepare(int count) {
        double half = (nanos(instants - 1) - nanos(0)) / 2.0;
        long[] at = new long[count];
        Arrays.setAll(at, point -> nanos(0) + Math.round(half * (1 - StrictMath.cos(Math.PI * (point + 0.5) / count))));
        weights[count] = new float[count][instants];
        for (int point = 0; point < count; point++) {
            for (int instant = 0; instant < instants; instant++) {
                double weight = 1;
                for (int other = 0; other < count; other++) {
                    weight *= other == point ? 1 : (nanos(instant) - at[other]) / (double) (at[point] - at[other]);
                }
                weights[count][point][instant] = (float) weight;
            }
        }
        points[count] = at;
    }

    /** The mean over the frame of the taps' powers together. */
    double meanPower() {
        double sum = 0;
        for (int tap = 0; tap < re.length; tap++) {
            for (int instant = 0; instant < instants; instant++) {
                sum += (double) re[tap][instant] * re[tap][instant] + (double) im[tap][instant] * im[tap][instant];
            }
        }
        return sum / instants;
    }
}
