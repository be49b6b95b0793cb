package org.v2vfade.api;

import java.util.Arrays;

/**
 * The course of each gain of a {@link BatchQuery} through a span of time, in which all ends keep their velocities. A
 * link's span is cut into equal steps. Step 0 is the batch's own instant, and the last step is the span's end.
 *
 * <p>A host keeps one and refills it, which allocates nothing once it has grown. Not thread-safe. It needs API version
 * 5.
 */
public final class Courses {
    /** The most steps of a link. */
    public static final int MAX_STEPS = 32;

    /** Where each link's gains begin, and where the next one's would. */
    private int[] starts = {0};

    private double[] pathSpeeds = {0};
    private double[] parts = new double[0];
    private long spanNanos;
    private int size;
    private double totalPower;

    /** Makes one with no link. */
    public Courses() {}

    /**
     * Starts again with no link.
     *
     * @param spanNanos the length of the span
     */
    public void start(long spanNanos) {
        this.spanNanos = spanNanos;
        size = 0;
        totalPower = 0;
    }

    /**
     * Adds the batch's next link.
     *
     * @param steps from 1 to {@link #MAX_STEPS}
     * @param pathMetresPerSecond how fast its direct path grows
     */
    public void add(int steps, double pathMetresPerSecond) {
        if (steps < 1 || steps > MAX_STEPS) {
            throw new IllegalArgumentException("a course has 1 to " + MAX_STEPS + " steps, not " + steps);
        }
        if (size + 1 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * size + 16);
            pathSpeeds = Arrays.copyOf(pathSpeeds, starts.length);
        }
        pathSpeeds[size] = pathMetresPerSecond;
        starts[size + 1] = starts[size] + 2 * (steps + 1);
        if (starts[++size] > parts.length) {
            parts = Arrays.copyOf(parts, 2 * starts[size]);
        }
    }

    /** {@return the length of the span} */
    public long spanNanos() {
        return spanNanos;
    }

    /** {@return a link's number of steps, which is one less than its number of gains} */
    public int steps(int link) {
        return (starts[link + 1] - starts[link]) / 2 - 1;
    }

    /** {@return how fast a link's direct path grows} */
    public double pathMetresPerSecond(int link) {
        return pathSpeeds[link];
    }

    /**
     * Sets a gain.
     *
     * @param link its place in the batch
     * @param step from 0 to the link's number of steps
     * @param re the real part
     * @param im the imaginary part
     */
    public void set(int link, int step, double re, double im) {
        parts[starts[link] + 2 * step] = re;
        parts[starts[link] + 2 * step + 1] = im;
        totalPower += re * re + im * im;
    }

    /** {@return whether every gain that has been set is finite} */
    public boolean isFinite() {
        return totalPower < Double.POSITIVE_INFINITY;
    }

    /** {@return the real part of a gain} */
    public double re(int link, int step) {
        return parts[starts[link] + 2 * step];
    }

    /** {@return its imaginary part} */
    public double im(int link, int step) {
        return parts[starts[link] + 2 * step + 1];
    }
}
