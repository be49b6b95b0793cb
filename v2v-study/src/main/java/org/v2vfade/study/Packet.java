package org.v2vfade.study;

import org.v2vfade.scenario.document.Values;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.study.run.Unit;

/** One packet at one receiver: a row of {@code packets.csv}. Immutable. */
public final class Packet {
    private final Unit unit;
    private final long nanos;
    private final VehicleId tx;
    private final VehicleId rx;
    private final double metres;
    private final double fading;
    private final double snr;
    private final Fate fate;

    Packet(Unit unit, long nanos, VehicleId tx, VehicleId rx, double metres, double fading, double snr, Fate fate) {
        this.unit = unit;
        this.nanos = nanos;
        this.tx = tx;
        this.rx = rx;
        this.metres = metres;
        this.fading = fading;
        this.snr = snr;
        this.fate = fate;
    }

    /** {@return the sweep point, from 0} */
    public int point() {
        return unit.point();
    }

    /** {@return the replication, from 0} */
    public int replication() {
        return unit.replication();
    }

    /** {@return when its frame began, or when it was dropped} */
    public long timeNanos() {
        return nanos;
    }

    /** {@return the sender's id} */
    public String tx() {
        return tx.name();
    }

    /** {@return the receiver's id} */
    public String rx() {
        return rx.name();
    }

    /** {@return the distance between the two; NaN for a link that has only a mean SNR} */
    public double distanceMetres() {
        return metres;
    }

    /** {@return the fading gain alone} */
    public double gainDb() {
        return Decibels.ofRatio(fading);
    }

    /** {@return the SNR after fading, without interference} */
    public double snrDb() {
        return Decibels.ofRatio(snr);
    }

    /** {@return whether it was received} */
    public boolean received() {
        return fate == Fate.RECEIVED;
    }

    /** {@return {@code weak}, {@code collision}, {@code busy} or {@code dropped}; empty if it was received} */
    public String cause() {
        return received() ? "" : Values.word(fate);
    }

    @Override
    public String toString() {
        return tx() + " to " + rx() + " at " + nanos + " ns: " + Values.word(fate);
    }
}
