package org.v2vfade.sim.ofdm;

/**
 * Bounds the margins of a flat channel's symbols from the nodes of its course alone. That clears most frames, and most
 * of the rest but for one fade.
 */
final class FlatBound {
    private final TapCourse course;
    private final SymbolQuality quality;

    /** How old an estimate is at most, as a share of the frame. */
    private final double age;

    /** An estimate's noise over a symbol's. */
    private final double estimateNoise;

    /** The least power on the straight line from each node to the next. */
    private double[] chords = new double[1];

    private int count;
    private double least;
    private double stray;
    private double drift;
    private double noise;

    FlatBound(TapCourse course, SymbolQuality quality, double age, double estimateNoise) {
        this.course = course;
        this.quality = quality;
        this.age = age;
        this.estimateNoise = estimateNoise;
    }

    /** Turns to the course's present frame, with the greatest noise in it. */
    void take(double worstNoise) {
        double[] h = course.nodes();
        int steps = course.steps();
        count = Math.max(1, steps);
        if (chords.length < count) {
            chords = new double[count];
        }
        double before = h[0] * h[0] + h[1] * h[1];
        double longest = 0;
        least = before;
        chords[0] = before;
        for (int step = 0, i = 0; step < steps; step++, i += 2) {
            double after = h[i + 2] * h[i + 2] + h[i + 3] * h[i + 3];
            double both =
                    course.unspun(h[i] * h[i + 2] + h[i + 1] * h[i + 3], h[i] * h[i + 3] - h[i + 1] * h[i + 2], 1);
            chords[step] = TapCourse.leastPower(before, after, both);
            least = Math.min(least, chords[step]);
            longest = Math.max(longest, before + after - 2 * both);
            before = after;
        }
        stray = course.stray();
        drift = Math.sqrt(longest) * steps * age;
        noise = worstNoise;
    }

    private boolean clears(double power, double margin) {
        double level = Math.sqrt(power) - stray;
        return level > 0 && quality.leastMargin(level, drift, noise, estimateNoise * noise) > margin;
    }

    /** Whether every symbol has more than a margin. */
    boolean clears(double margin) {
        return clears(least, margin);
    }

    /** The share of the frame, from its start, in which that holds. */
    double clearUntil(double margin) {
        int step = 0;
        while (step < count - 1 && clears(chords[step], margin)) {
            step++;
        }
        return step / (double) count;
    }

    /** And the share from which on it holds. */
    double clearFrom(double margin) {
        int step = count;
        while (step > 1 && clears(chords[step - 1], margin)) {
            step--;
        }
        return step / (double) count;
    }
}
