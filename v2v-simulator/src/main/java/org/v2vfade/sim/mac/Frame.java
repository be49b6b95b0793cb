package org.v2vfade.sim.mac;

import org.v2vfade.sim.channel.Arrivals;
import org.v2vfade.sim.channel.Propagation;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.metrics.Recorder;
import org.v2vfade.sim.mobility.Vehicle;
import org.v2vfade.sim.ofdm.FrameChannel;
import org.v2vfade.sim.ofdm.TapCourse;

/** One transmission, with what becomes of it at each vehicle that it reaches. Reused once it has been recorded. */
final class Frame extends Signal {
    final Arrivals arrivals = new Arrivals();
    Fate[] fates = new Fate[0];
    Vehicle sender;
    long startNanos;

    /** When its message was generated, if that was before it went on the air. */
    long generatedNanos;

    /** Under contention: its place among all frames, and where the interference log stood when it began. */
    long serial;

    long logPosition;

    private final Propagation propagation;
    private int judged;

    Frame(Propagation propagation, Vehicle sender) {
        this.propagation = propagation;
        this.sender = sender;
    }

    Frame radiate(Vehicle from, long nanos, double radiusMetres) {
        sender = from;
        startNanos = nanos;
        generatedNanos = nanos;
        propagation.radiate(from, nanos, radiusMetres, arrivals);
        if (fates.length < arrivals.size()) {
            fates = new Fate[2 * arrivals.size()];
        }
        return this;
    }

    /** Turns to one arrival. */
    Signal at(int arrival) {
        judged = arrival;
        forgetTaps();
        return this;
    }

    @Override
    protected long receiver() {
        return arrivals.receiver(judged).number();
    }

    @Override
    protected double meanSnr() {
        return arrivals.meanSnr(judged);
    }

    @Override
    protected FrameChannel findTaps() {
        return propagation.during(sender, arrivals, judged, startNanos);
    }

    @Override
    protected double sensedSnr() {
        return arrivals.sensedSnr(judged);
    }

    @Override
    public int antennas() {
        return arrivals.antennas(judged);
    }

    @Override
    protected double power(int antenna, long nanos) {
        return propagation.power(sender, arrivals, judged, antenna, startNanos, nanos);
    }

    @Override
    protected boolean give(int antenna, TapCourse course) {
        return arrivals.give(judged, antenna, course);
    }

    void record(Recorder recorder) {
        recorder.frame(sender, generatedNanos, startNanos, arrivals, fates);
    }
}
