package org.v2vfade.study.estimate;

import org.v2vfade.sim.metrics.Tally;
import org.v2vfade.sim.scenario.Scenario;

/** How busy the medium is. Only EDCA has a load. */
final class Load {
    private final Losses losses;
    private final double airtimeNanos;
    private final Ratio busy;
    private final Ratio etsiBusy;

    Load(Scenario scenario, Losses losses) {
        this.losses = losses;
        airtimeNanos = (double) scenario.airtimeNanos();
        busy = new Ratio(losses.hasIntervals());
        etsiBusy = new Ratio(losses.hasIntervals());
    }

    void add(Tally tally) {
        busy.add(tally.busy().busyNanos(), tally.busy().observedNanos());
        etsiBusy.add(tally.etsiBusy().busyNanos(), tally.etsiBusy().observedNanos());
    }

    /** The share of time for which a station finds the medium busy. */
    Interval busyRatio() {
        return busy.proportion(airtimeNanos).orLess(losses.unseen());
    }

    /** The share of time with others' signals above -85 dBm. */
    Interval etsiBusyRatio() {
        return etsiBusy.proportion(airtimeNanos).orLess(losses.unseen());
    }
}
