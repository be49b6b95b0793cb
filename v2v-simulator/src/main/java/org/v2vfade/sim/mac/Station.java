package org.v2vfade.sim.mac;

import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.metrics.Recorder;
import org.v2vfade.sim.radio.Decibels;

/** One vehicle's half-duplex radio: what it hears, and whether it finds the medium busy. Powers are over the noise. */
final class Station {
    /** The SINR that a frame needs at its start. */
    static final double LOCK_SINR = Decibels.toRatio(4);

    /** The levels at which one frame, and all energy together, make the medium busy. */
    record CarrierSense(double frame, double energy) {
        static CarrierSense at(double noiseWatts) {
            return new CarrierSense(Decibels.toWatts(-85) / noiseWatts, Decibels.toWatts(-65) / noiseWatts);
        }
    }

    final Contender contender;

    /** On the frame that it is, or last was, locked on to. */
    final Stretches interference = new Stretches();

    private final CarrierSense sense;
    private @Nullable Frame locked;
    private double lockedPower;
    private boolean sending;
    private double power;
    private int frames;
    private int sensedFrames;
    private boolean busy;
    private long busyNanos;
    private long changedNanos;
    private long reportedNanos;

    Station(CarrierSense sense, Contender contender, long now) {

        this.sense = sense;
        this.contender = contender;
        changedNanos = now;
        reportedNanos = now;
    }

    void setSending(boolean on, long now) {
        sending = on;
        senseMedium(now);
    }

    /** A frame starts to arrive. */
    void add(double framePower, long now) {
        endStretch(now);
        power += framePower;
        frames++;
        sensedFrames += framePower > sense.frame() ? 1 : 0;
    }

    /** Locks on to a frame that has been added, if it can. Returns why not, or {@code RECEIVED} for the time being. */
    Fate offer(Frame frame, double framePower, long now) {
        Fate fate;
        if (sending || (locked != null && locked.startNanos < now)) {
            fate = Fate.BUSY;
        } else if (framePower < LOCK_SINR * (1 + power - framePower)) {
            fate = Fate.COLLISION;
        } else {
            locked = frame;
            lockedPower = framePower;
            interference.count = 0;
            fate = Fate.RECEIVED;
        }
        senseMedium(now);
        return fate;
    }

    /** A frame has ended. */
    void remove(Frame frame, double framePower, long now) {
        endStretch(now);
        locked = frame.equals(locked) ? null : locked;
        // Starting again from zero keeps rounding from building up.
        power = --frames == 0 ? 0 : power - framePower;
        sensedFrames -= framePower > sense.frame() ? 1 : 0;
        senseMedium(now);
    }

    private void endStretch(long now) {
        if (locked != null) {
            interference.add(frames == 1 ? 0 : Math.max(0, power - lockedPower), now - locked.startNanos);
        }
    }

    private void senseMedium(long now) {
        if (busy != (sending || locked != null || sensedFrames > 0 || power > sense.energy())) {
            count(now);
            busy = !busy;
            if (busy) {
                contender.onBusy();
            } else {
                contender.onIdle();
            }
        }
    }

    private void count(long now) {
        busyNanos += busy ? now - changedNanos : 0;
        changedNanos = now;
    }

    /** Records how busy the medium has been since the last report. */
    void reportLoad(Recorder recorder, long now) {
        count(now);
        recorder.load(now, busyNanos, now - reportedNanos);
        busyNanos = 0;
        reportedNanos = now;
    }
}
