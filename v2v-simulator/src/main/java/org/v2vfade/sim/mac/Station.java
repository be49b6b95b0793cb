package org.v2vfade.sim.mac;

import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.metrics.Recorder;
import org.v2vfade.sim.radio.Decibels;

/** One vehicle's half-duplex radio: what it hears, and whether it finds the medium busy. Powers are over the noise. */
final class Station {
    /** The SINR that a frame needs at its start. */
    static final double LOCK_SINR = Decibels.toRatio(4);

    private static final long NO_FRAME = -1;

    /** The levels at which one frame, and all energy together, make the medium busy. */
    record CarrierSense(double frame, double energy) {
        static CarrierSense at(double noiseWatts) {
            return new CarrierSense(Decibels.toWatts(-85) / noiseWatts, Decibels.toWatts(-65) / noiseWatts);
        }
    }

    final Contender contender;

    private final InterferenceLog log;

    private final CarrierSense sense;
    private long lockedSerial = NO_FRAME;
    private long lockedNanos;
    private long stretchNanos;
    private long lastStretch;
    private double lockedPower;
    private boolean sending;
    private double power;
    private int frames;
    private int sensedFrames;
    private boolean busy;
    private long busyNanos;
    private long changedNanos;
    private long reportedNanos;

    Station(CarrierSense sense, Contender contender, InterferenceLog log, long now) {
        this.log = log;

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
        if (sending || (locked() && lockedNanos < now)) {
            fate = Fate.BUSY;
        } else if (framePower < LOCK_SINR * (1 + power - framePower)) {
            fate = Fate.COLLISION;
        } else {
            lockedSerial = frame.serial;
            lockedNanos = now;
            stretchNanos = now;
            lockedPower = framePower;
            lastStretch = InterferenceLog.NONE;
            fate = Fate.RECEIVED;
        }
        senseMedium(now);
        return fate;
    }

    /** A frame has ended. */
    void remove(Frame frame, double framePower, long now) {
        endStretch(now);
        lockedSerial = lockedSerial == frame.serial ? NO_FRAME : lockedSerial;
        // Starting again from zero keeps rounding from building up.
        power = --frames == 0 ? 0 : power - framePower;
        sensedFrames -= framePower > sense.frame() ? 1 : 0;
        senseMedium(now);
    }

    /** The interference on the frame that it was last locked on to. */
    void interference(Stretches stretches) {
        log.read(lastStretch, stretches);
    }

    private boolean locked() {
        return lockedSerial != NO_FRAME;
    }

    private void endStretch(long now) {
        if (locked() && now > stretchNanos) {
            lastStretch = log.add(lastStretch, frames == 1 ? 0 : Math.max(0, power - lockedPower), now - lockedNanos);
            stretchNanos = now;
        }
    }

    private void senseMedium(long now) {
        if (busy != (sending || locked() || sensedFrames > 0 || power > sense.energy())) {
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
