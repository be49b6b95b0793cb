package org.v2vfade.fading.estimate;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;

/**
 * Estimates the mean power, and the envelope's distribution, density, crossing rate and fade duration at fixed levels.
 * A fade that falls between two samples is missed, so keep the step well below the shortest fade of interest. Not
 * thread-safe.
 */
public final class EnvelopeEstimator {
    private final double[] levels;
    private final double[] powers;
    private final double stepSeconds;
    private final long[] inBin;
    private final long[] crossings;
    private long samples;
    private long steps;
    private double powerSum;
    private int bin = -1;

    /**
     * Starts with no samples.
     *
     * @param levels values of the envelope, rising
     * @param stepSeconds the time between samples
     */
    public EnvelopeEstimator(double[] levels, double stepSeconds) {
        for (int i = 0; i < levels.length; i++) {
            if (!(i == 0 ? levels[i] >= 0 : levels[i] > levels[i - 1])) {
                throw new IllegalArgumentException(
                        "levels must rise from zero or more, but number " + i + " is " + levels[i]);
            }
        }
        if (!(stepSeconds > 0)) {
            throw new IllegalArgumentException("the step must be positive, not " + stepSeconds + " s");
        }
        this.levels = levels.clone();
        this.stepSeconds = stepSeconds;
        powers = DoubleStream.of(levels).map(level -> level * level).toArray();
        inBin = new long[levels.length + 1];
        crossings = new long[levels.length];
    }

    /** Takes the next gain of the present record. */
    public void add(double re, double im) {
        double power = re * re + im * im;
        if (!Double.isFinite(power)) {
            throw new IllegalArgumentException("a gain must be finite, not (" + re + ", " + im + ")");
        }
        int counted = bin < 0 ? 0 : 1;
        int at = Math.max(0, bin);
        while (at < powers.length && power > powers[at]) {
            crossings[at++] += counted;
        }
        while (at > 0 && power <= powers[at - 1]) {
            crossings[--at] += counted;
        }
        bin = at;
        inBin[at]++;
        samples++;
        steps += counted;
        powerSum += power;
    }

    /** Ends a record: the next gain belongs to another realisation, and no crossing is counted on the way to it. */
    public void endRecord() {
        bin = -1;
    }

    /** {@return the mean of the squared envelope} */
    public double meanPower() {
        return powerSum / samples;
    }

    /** {@return the share of samples at or below the level of this index} */
    public double distribution(int level) {
        return Arrays.stream(inBin, 0, Objects.checkIndex(level, levels.length) + 1)
                        .sum()
                / (double) samples;
    }

    /** {@return the mean density between the level of this index and the one before it, or zero} */
    public double density(int level) {
        return inBin[level] / (samples * (levels[level] - (level == 0 ? 0 : levels[level - 1])));
    }

    /** {@return crossings a second in one direction, as half of those in both} */
    public double levelCrossingRate(int level) {
        return crossings[level] / (2 * stepSeconds * steps);
    }

    /** {@return the distribution over the crossing rate, in seconds; not finite if no crossing was seen} */
    public double averageFadeDuration(int level) {
        return distribution(level) / levelCrossingRate(level);
    }
}
