package org.v2vfade.sim.metrics;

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
        double observed = tally.time(Tally.OBSERVED_NANOS);
        busy.add(
                tally.time(Tally.BUSY_NANOS) + 1e3 * tally.counts[Tally.BUSY_MICROS],
                observed + 1e3 * tally.counts[Tally.OBSERVED_MICROS]);
        etsiBusy.add(tally.time(Tally.ETSI_BUSY_NANOS), observed);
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
