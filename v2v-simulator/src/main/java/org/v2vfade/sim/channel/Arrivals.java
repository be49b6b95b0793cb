package org.v2vfade.sim.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.environment.LinkState;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.Vehicle;
import org.v2vfade.sim.ofdm.Broadcast;
import org.v2vfade.sim.ofdm.TapCourse;

/** One frame at each vehicle that it reaches, as parallel arrays that are reused from frame to frame. */
public final class Arrivals {
    static final int NOT_FOLLOWED = -1;

    Vehicle[] receivers = new Vehicle[16];
    double[] metres = new double[16];
    double[] meanSnr = new double[16];

    /** After combining, and at the strongest antenna. */
    double[] fading = new double[16];

    double[] strongest = new double[16];

    /** Where each one's antennas begin among the {@link #powers}, and where the next one's would. */
    int[] firsts = new int[17];

    double[] powers = new double[16];
    LinkState[] states = new LinkState[16];
    int size;

    /** Each one's place among those whose course through the frame was asked for at its start. */
    int[] places = new int[16];

    private @Nullable Broadcast courses;

    /** The sender's and then each receiver's. By the frame's end, a vehicle may be on another leg. */
    private final List<Position> positions = new ArrayList<>(0);

    void add(Vehicle receiver, double distance, int antennas) {
        if (size == receivers.length) {
            receivers = Arrays.copyOf(receivers, 2 * size);
            metres = Arrays.copyOf(metres, 2 * size);
            meanSnr = Arrays.copyOf(meanSnr, 2 * size);
            fading = Arrays.copyOf(fading, 2 * size);
            strongest = Arrays.copyOf(strongest, 2 * size);
            firsts = Arrays.copyOf(firsts, 2 * size + 1);
            states = Arrays.copyOf(states, 2 * size);
            places = Arrays.copyOf(places, 2 * size);
        }
        receivers[size] = receiver;
        metres[size] = distance;
        firsts[size + 1] = firsts[size] + antennas;
        if (firsts[++size] > powers.length) {
            powers = new double[2 * firsts[size]];
        }
    }

    Broadcast courses(Fading channel) {
        if (courses == null) {
            courses = new Broadcast(channel.taps());
        }
        return courses;
    }

    /** Hands an arrival's course to a receiver, from one antenna on, if it was asked for at the start of the frame. */
    public boolean give(int i, int antenna, TapCourse course) {
        return courses != null && places[i] != NOT_FOLLOWED && courses.give(places[i] + antenna, course);
    }

    public int size() {
        return size;
    }

    public Vehicle receiver(int i) {
        return receivers[i];
    }

    void keepPositions(Vehicle sender, long nanos) {
        positions.clear();
        positions.add(sender.position(nanos));
        for (int i = 0; i < size; i++) {
            positions.add(receivers[i].position(nanos));
        }
    }

    /** At the start of the frame, if the positions were kept. */
    public Position senderAt() {
        return positions.get(0);
    }

    public Position receiverAt(int i) {
        return positions.get(i + 1);
    }

    public double metres(int i) {
        return metres[i];
    }

    /** The channel model's power gain at the start of the frame, after combining. */
    public double fading(int i) {
        return fading[i];
    }

    public int antennas(int i) {
        return firsts[i + 1] - firsts[i];
    }

    /** The power gain at one antenna, at the start of the frame. */
    public double fading(int i, int antenna) {
        return powers[firsts[i] + antenna];
    }

    public LinkState state(int i) {
        return states[i];
    }

    /** The SNR at the strongest antenna, which the lock and carrier sense go by. */
    public double sensedSnr(int i) {
        return meanSnr[i] * strongest[i];
    }

    /** The faded power over the noise at the start of the frame, after combining. */
    public double snr(int i) {
        return meanSnr[i] * fading[i];
    }

    /** The power over the noise before fading. */
    public double meanSnr(int i) {
        return meanSnr[i];
    }
}
