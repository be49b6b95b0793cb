package org.v2vfade.sim.channel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.environment.LinkState;
import org.v2vfade.sim.mobility.Vehicle;
import org.v2vfade.sim.ofdm.Broadcast;
import org.v2vfade.sim.ofdm.TapCourse;

/** One frame at each vehicle that it reaches, as parallel arrays that are reused from frame to frame. */
public final class Arrivals {
    static final int NOT_FOLLOWED = -1;

    Vehicle[] receivers = new Vehicle[16];
    double[] metres = new double[16];
    double[] meanSnr = new double[16];
    double[] fading = new double[16];
    LinkState[] states = new LinkState[16];
    int size;

    /** Each one's place among those whose course through the frame was asked for at its start. */
    int[] places = new int[16];

    private @Nullable Broadcast courses;

    void add(Vehicle receiver, double distance) {
        if (size == receivers.length) {
            receivers = Arrays.copyOf(receivers, 2 * size);
            metres = Arrays.copyOf(metres, 2 * size);
            meanSnr = Arrays.copyOf(meanSnr, 2 * size);
            fading = Arrays.copyOf(fading, 2 * size);
            states = Arrays.copyOf(states, 2 * size);
            places = Arrays.copyOf(places, 2 * size);
        }
        receivers[size] = receiver;
        metres[size++] = distance;
    }

    Broadcast courses(Fading channel) {
        if (courses == null) {
            courses = new Broadcast(channel.taps());
        }
        return courses;
    }

    /** Hands an arrival's course to a receiver, if it was asked for at the start of the frame. */
    public boolean give(int i, TapCourse course) {
        return courses != null && places[i] != NOT_FOLLOWED && courses.give(places[i], course);
    }

    public int size() {
        return size;
    }

    public Vehicle receiver(int i) {
        return receivers[i];
    }

    public double metres(int i) {
        return metres[i];
    }

    /** The channel model's power gain at the start of the frame. */
    public double fading(int i) {
        return fading[i];
    }

    /** The faded power over the noise at the start of the frame. */
    public double snr(int i) {
        return meanSnr[i] * fading[i];
    }

    /** The power over the noise before fading. */
    public double meanSnr(int i) {
        return meanSnr[i];
    }
}
