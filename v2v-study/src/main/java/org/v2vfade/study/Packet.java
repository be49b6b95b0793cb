package org.v2vfade.study;

import java.util.List;
import org.v2vfade.scenario.document.Values;
import org.v2vfade.sim.metrics.Attempt;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.study.run.Unit;

/** One packet at one receiver: a row of {@code packets.csv}. Immutable. */
public final class Packet {
    private final Unit unit;
    private final Attempt attempt;

    Packet(Unit unit, Attempt attempt) {
        this.unit = unit;
        this.attempt = attempt;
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
        return attempt.nanos();
    }

    /** {@return the sender's id} */
    public String tx() {
        return attempt.tx().name();
    }

    /** {@return the receiver's id} */
    public String rx() {
        return attempt.rx().name();
    }

    /** {@return the distance between the two; NaN for a link that has only a mean SNR} */
    public double distanceMetres() {
        return attempt.metres();
    }

    /** {@return the fading gain alone} */
    public double gainDb() {
        return Decibels.ofRatio(attempt.fading());
    }

    /** {@return the SNR after fading, without interference} */
    public double snrDb() {
        return Decibels.ofRatio(attempt.snr());
    }

    /** {@return whether it was received} */
    public boolean received() {
        return attempt.fate() == Fate.RECEIVED;
    }

    /** {@return {@code weak}, {@code collision}, {@code busy} or {@code dropped}; empty if it was received} */
    public String cause() {
        return received() ? "" : Values.word(attempt.fate());
    }

    /** {@return {@code clear}, {@code vehicle} or {@code building}} */
    public String state() {
        return attempt.state().word();
    }

    /** {@return the sender's x and y in metres; NaN for a link} */
    public List<Double> txPosition() {
        return List.of(attempt.txAt().x(), attempt.txAt().y());
    }

    /** {@return the receiver's x and y in metres; NaN for a link} */
    public List<Double> rxPosition() {
        return List.of(attempt.rxAt().x(), attempt.rxAt().y());
    }

    @Override
    public String toString() {
        return tx() + " to " + rx() + " at " + timeNanos() + " ns: " + Values.word(attempt.fate());
    }
}
