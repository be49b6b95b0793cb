package org.v2vfade.sim.channel;

import java.util.Arrays;
import org.v2vfade.sim.mobility.Vehicle;

/** One frame at each vehicle that it reaches, as parallel arrays that are reused from frame to frame. */
public final class Arrivals {
    private Vehicle[] receivers = new Vehicle[16];
    private double[] metres = new double[16];
    private double[] meanSnr = new double[16];
    private double[] fading = new double[16];
    private int size;

    void clear() {
        size = 0;
    }

    void add(Vehicle receiver, double distance, double mean, double fadingPower) {
        if (size == receivers.length) {
            receivers = Arrays.copyOf(receivers, 2 * size);
            metres = Arrays.copyOf(metres, 2 * size);
            meanSnr = Arrays.copyOf(meanSnr, 2 * size);
            fading = Arrays.copyOf(fading, 2 * size);
        }
        receivers[size] = receiver;
        metres[size] = distance;
        meanSnr[size] = mean;
        fading[size++] = fadingPower;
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
}
