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
        airtimeNanos = (double) scenario.longestAirtimeNanos();
        busy = new Ratio(losses.dependence.fewestForShares());
        etsiBusy = new Ratio(losses.dependence.fewestForShares());
    }

    void add(Tally tally) {
        busy.add(tally.busy().busyNanos(), tally.busy().observedNanos());
        etsiBusy.add(tally.etsiBusy().busyNanos(), tally.etsiBusy().observedNanos());
    }

    /** The share of time for which a station finds the medium busy. */
    Interval busyRatio() {
        return share(busy);
    }

    /** The share of time with others' signals above -85 dBm. */
    Interval etsiBusyRatio() {
        return share(etsiBusy);
    }

    /** Each attempt of a lump may be one frame that a station does or does not sense. */
    private Interval share(Ratio time) {
        double together = airtimeNanos * losses.greatest(Lump::attempts);
        double share = Math.min(1, time.value());
        return time.interval(airtimeNanos * share * (1 - share), together, together)
                .within(0, 1);
    }
}
