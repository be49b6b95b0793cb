package org.v2vfade.sim.mac;

import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.channel.Arrivals;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.metrics.Recorder;
import org.v2vfade.sim.mobility.Vehicle;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.sim.scenario.Thresholds;

/**
 * One vehicle's half-duplex radio: what it hears, and whether it finds the medium busy. Powers are over the noise. The
 * lock and carrier sense go by the strongest antenna.
 */
final class Station {
    private static final long NO_FRAME = -1;

    /** What all stations share: the {@link Thresholds} over the noise, and the span in which their load is measured. */
    record Levels(
            double lock,
            double sensitivity,
            double capture,
            double frame,
            double energy,
            double etsi,
            long endNanos,
            long airtimeNanos) {
        static Levels of(Thresholds thresholds, Scenario scenario) {
            double noise = scenario.radio().noiseWatts();
            return new Levels(
                    thresholds.lockSinr(),
                    scenario.radio().leastSnr(),
                    thresholds.captureSinr(),
                    thresholds.senseWatts() / noise,
                    thresholds.energyWatts() / noise,
                    Thresholds.ETSI_WATTS / noise,
                    scenario.endNanos(),
                    scenario.longestAirtimeNanos());
        }
    }

    final Contender contender;

    /** When the far field must next be worked out. */
    long backgroundExpiry;

    /** When its newest message was generated. */
    long generatedNanos;

    private final InterferenceLog log;

    private final Levels levels;
    private final Vehicle vehicle;
    /** Null with one antenna, as most have. */
    private final @Nullable AntennaPowers antennas;

    private final BusyTime busy;
    private final BusyTime etsiBusy;
    private long lockedSerial = NO_FRAME;
    private long lockedNanos;
    private long stretchNanos;
    private long lastStretch;
    private double lockedPower;
    private boolean sending;
    private boolean mediumBusy;
    private boolean aboveEtsi;
    private double power;
    private double background;
    private int frames;
    private int sensedFrames;
    private long reportedNanos;

    Station(Levels levels, Vehicle vehicle, int antennas, Contender contender, InterferenceLog log, long now) {
        this.antennas = antennas > 1 ? new AntennaPowers(antennas) : null;
        this.log = log;

        this.levels = levels;
        this.vehicle = vehicle;
        this.contender = contender;
        busy = new BusyTime(levels.endNanos(), levels.airtimeNanos());
        etsiBusy = new BusyTime(levels.endNanos(), levels.airtimeNanos());
        reportedNanos = now;
    }

    void setSending(boolean on, long now) {
        sending = on;
        senseMedium(now);
    }

    /** The steady power of senders that are too far to follow. */
    void setBackground(double steady, long now) {
        endStretch(now);
        power += steady - background;
        background = steady;
        senseMedium(now);
    }

    /** A frame starts to arrive. */
    void add(Arrivals arrivals, int i, long now) {
        double framePower = arrivals.sensedSnr(i);
        endStretch(now);
        power = antennas == null ? power + framePower : background + antennas.add(arrivals, i, 1);
        frames++;
        sensedFrames += framePower > levels.frame() ? 1 : 0;
    }

    /** Locks on to a frame that has been added, if it can. Returns why not, or {@code RECEIVED} for the time being. */
    Fate offer(Frame frame, int i, long now) {
        Fate fate;
        double framePower = frame.arrivals.sensedSnr(i);
        double rest =
                1 + (antennas == null ? power : background + antennas.totalAtStrongest(frame.arrivals, i)) - framePower;
        if (sending || (locked() && lockedNanos < now && framePower <= levels.capture() * rest)) {
            fate = Fate.BUSY;
        } else if (framePower < levels.lock() * rest
                || framePower < levels.sensitivity()
                || (locked() && lockedNanos == now && framePower <= lockedPower)) {
            fate = Fate.COLLISION;
        } else {
            lockedSerial = frame.serial;
            lockedNanos = now;
            stretchNanos = now;
            lockedPower = framePower;
            lastStretch = InterferenceLog.NONE;
            fate = Fate.RECEIVED;
            if (antennas != null) {
                antennas.lock(frame.arrivals, i);
            }
        }
        senseMedium(now);
        return fate;
    }

    boolean lockedOn(Frame frame) {
        return lockedSerial == frame.serial;
    }

    /** A frame has ended. */
    void remove(Frame frame, int i, long now) {
        double framePower = frame.arrivals.sensedSnr(i);
        // Most frames meet nothing else, and leave no entry in the log.
        if (frames > 1 || background > 0 || lastStretch != InterferenceLog.NONE) {
            endStretch(now);
        }
        lockedSerial = lockedSerial == frame.serial ? NO_FRAME : lockedSerial;
        power = antennas == null ? power - framePower : background + antennas.add(frame.arrivals, i, -1);
        // Starting again keeps rounding from building up.
        if (--frames == 0) {
            power = background;
            if (antennas != null) {
                antennas.clear();
            }
        }
        sensedFrames -= framePower > levels.frame() ? 1 : 0;
        senseMedium(now);
    }

    /** Gives the interference on the frame that it was last locked on to. */
    void readInterference(Stretches into) {
        log.read(lastStretch, antennas == null ? 1 : antennas.count(), into);
    }

    private boolean locked() {
        return lockedSerial != NO_FRAME;
    }

    private void endStretch(long now) {
        if (locked() && now > stretchNanos) {
            if (antennas == null) {
                lastStretch = log.add(
                        lastStretch, frames == 1 ? background : Math.max(0, power - lockedPower), now - lockedNanos);
            } else {
                for (int antenna = 0; antenna < antennas.count(); antenna++) {
                    lastStretch = log.add(
                            lastStretch, background + (frames == 1 ? 0 : antennas.others(antenna)), now - lockedNanos);
                }
            }
            stretchNanos = now;
        }
    }

    private void senseMedium(long now) {
        if ((power > levels.etsi()) != aboveEtsi) {
            aboveEtsi = !aboveEtsi;
            etsiBusy.set(aboveEtsi, now);
        }
        boolean on = sending || locked() || sensedFrames > 0 || power > levels.energy();
        if (on != mediumBusy) {
            mediumBusy = on;
            busy.set(on, now);
            if (on) {
                contender.onBusy();
            } else {
                contender.onIdle();
            }
        }
    }

    /** Records how busy the medium has been since the last report, for as long as the vehicle was in the run. */
    void reportLoad(Recorder recorder, long now) {
        long until = Math.min(now, Math.min(levels.endNanos(), vehicle.leg().endNanos()));
        recorder.load(until, busy.take(now), etsiBusy.take(now), until - reportedNanos);
        reportedNanos = until;
    }
}
