package org.v2vfade.sim.mac;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.v2vfade.sim.ofdm.Interference;

/** A quantity that is constant over each stretch of a frame. Times count from the frame's start. */
final class Stretches implements Interference {
    double[] values = new double[8];
    long[] endNanos = new long[8];
    int count;

    /** Those of the later antennas, each made when it is first needed. */
    private final List<Stretches> later = new ArrayList<>();

    void resize(int stretches) {
        count = stretches;
        if (count > values.length) {
            values = Arrays.copyOf(values, 2 * count);
            endNanos = Arrays.copyOf(endNanos, 2 * count);
        }
    }

    @Override
    public Stretches antenna(int index) {
        while (later.size() < index) {
            later.add(new Stretches());
        }
        return index == 0 ? this : later.get(index - 1);
    }

    @Override
    public long steadyUntil(long nanos) {
        for (int i = 0; i < count; i++) {
            if (endNanos[i] > nanos) {
                return endNanos[i];
            }
        }
        return Long.MAX_VALUE;
    }

    @Override
    public boolean isSilent() {
        return count == 0 || (count == 1 && values[0] == 0);
    }

    @Override
    public double meanPower(long fromNanos, long toNanos) {
        double energy = 0;
        long start = fromNanos;
        for (int i = 0; i < count && start < toNanos; i++) {
            long end = Math.max(start, Math.min(toNanos, endNanos[i]));
            energy += values[i] * (double) (end - start);
            start = end;
        }
        return energy / (double) (toNanos - fromNanos);
    }
}
