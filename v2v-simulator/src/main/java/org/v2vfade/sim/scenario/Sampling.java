package org.v2vfade.sim.scenario;

/**
 * How many replications to run.
 *
 * @param replications at least so many
 * @param precision then more, until the error rate's interval reaches no further than this share of it; or infinity
 * @param maxReplications but no more than so many
 */
public record Sampling(int replications, double precision, int maxReplications) {
    public Sampling {
        if (replications <= 0 || maxReplications < replications || !(precision > 0)) {
            throw new IllegalArgumentException(
                    "bad sampling: " + replications + " to " + maxReplications + " at " + precision);
        }
    }

    public static Sampling fixed(int replications) {
        return new Sampling(replications, Double.POSITIVE_INFINITY, replications);
    }
}
