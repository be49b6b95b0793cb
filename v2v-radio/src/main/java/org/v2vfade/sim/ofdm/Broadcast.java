package org.v2vfade.sim.ofdm;

import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.v2vfade.api.BatchQuery;
import org.v2vfade.api.Courses;
import org.v2vfade.api.Gain;

/**
 * One frame's channel to many receivers, asked for all at once. Each antenna is a link of the batch, and a receiver's
 * follow each other. It is reused from frame to frame. Not thread-safe.
 */
public final class Broadcast {
    private final MultipathModel channel;
    private final double[] amplitudes;
    private final double[] re;
    private final double[] im;
    private final Courses[] courses;

    /** By link and then by tap: the real and the imaginary part of its gain at the start. */
    private double[] starts = new double[0];

    private boolean followed;

    /**
     * Makes one with no receiver.
     *
     * @param channel the channel of every link
     */
    public Broadcast(MultipathModel channel) {
        this.channel = channel;
        amplitudes = channel.profile().amplitudes();
        re = new double[amplitudes.length];
        im = new double[amplitudes.length];
        courses = Stream.generate(Courses::new).limit(amplitudes.length).toArray(Courses[]::new);
    }

    /**
     * Takes each link's gains at the start of a frame.
     *
     * @param batch the links
     */
    public void start(BatchQuery batch) {
        followed = false;
        if (starts.length < 2 * courses.length * batch.size()) {
            starts = new double[4 * courses.length * batch.size()];
        }
        for (int tap = 0; tap < courses.length; tap++) {
            channel.model(tap).gains(batch);
            for (int link = 0; link < batch.size(); link++) {
                Gain gain = batch.gain(link);
                starts[2 * (courses.length * link + tap)] = gain.re();
                starts[2 * (courses.length * link + tap) + 1] = gain.im();
            }
        }
    }

    /**
     * Also takes their courses through the frame, if the taps' models have a fast way to.
     *
     * @param batch the links
     * @param airtimeNanos the frame's length
     * @param pathMetresPerSecond how fast each link's direct path grows
     */
    public void follow(BatchQuery batch, long airtimeNanos, IntToDoubleFunction pathMetresPerSecond) {
        followed = true;
        for (Courses ofTap : courses) {
            ofTap.start(airtimeNanos);
        }
        int steps = 0;
        double pathSpeed = 0;
        for (int link = 0; link < batch.size() && followed; link++) {
            if (batch.receiver(link).behindMetres() == 0) {
                pathSpeed = pathMetresPerSecond.applyAsDouble(link);
                steps = Math.max(
                        1,
                        TapCourse.steps(
                                channel.maxDopplerHz(0, courses.length, batch.query(link), pathSpeed), airtimeNanos));
                followed = steps <= Courses.MAX_STEPS;
            }
            for (int tap = 0; tap < courses.length && followed; tap++) {
                courses[tap].add(steps, pathSpeed);
            }
        }
        for (int tap = 0; tap < courses.length && followed; tap++) {
            followed = channel.model(tap).follow(batch, courses[tap]);
        }
        if (!followed) {
            start(batch);
        }
    }

    /** {@return a link's power gain over the whole band, at the start} */
    public double power(int link) {
        for (int tap = 0; tap < courses.length; tap++) {
            int at = 2 * (courses.length * link + tap);
            re[tap] = amplitudes[tap] * (followed ? courses[tap].re(link, 0) : starts[at]);
            im[tap] = amplitudes[tap] * (followed ? courses[tap].im(link, 0) : starts[at + 1]);
        }
        return channel.power(re, im);
    }

    /**
     * Hands a link's course to a receiver.
     *
     * @param link its place in the batch, or that of the first of its antennas
     * @param course takes it
     * @return false if the links were not followed
     */
    public boolean give(int link, TapCourse course) {
        if (followed) {
            course.take(courses, link);
        }
        return followed;
    }
}
