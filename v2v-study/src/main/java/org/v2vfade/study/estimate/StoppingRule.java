package org.v2vfade.study.estimate;

import org.v2vfade.sim.scenario.Sampling;

/** Decides from the error rate's interval how many replications a precision takes. */
public record StoppingRule(Sampling sampling, Losses losses) {
    /** How far the interval reaches, over the precision that was asked for. At most 1 when that is met. */
    public double imprecision() {
        Interval per = losses.rate();
        double wanted = sampling.precision();
        if (Double.isInfinite(wanted) || losses.attempts() == 0) {
            return 0;
        }
        return per.hasInterval()
                ? Math.max(per.high() - per.value(), per.value() - per.low()) / per.value() / wanted
                : Double.POSITIVE_INFINITY;
    }

    /** How many replications there should be in all, by what is known so far. An interval shrinks as their root. */
    public int replicationsWanted() {
        int done = losses.replications();
        if (done == 0 || imprecision() <= 1) {
            return Math.max(done, sampling.replications());
        }
        double growth = Math.max(1.25, Math.min(4, 1.1 * imprecision() * imprecision()));
        return (int) Math.min(sampling.maxReplications(), Math.ceil(done * growth));
    }
}
