package org.v2vfade.sim.metrics;

/** A busy time and the time in which it was observed, added up over the stations. A long would overflow. */
public final class BusyCounts {
    private double busyNanos;
    private double observedNanos;

    void add(double busy, double observed) {
        busyNanos += busy;
        observedNanos += observed;
    }

    public double busyNanos() {
        return busyNanos;
    }

    public double observedNanos() {
        return observedNanos;
    }
}
