package org.v2vfade.cli.validate;

/**
 * One statistic at one level or lag.
 *
 * @param at the level in dB or the lag in seconds; NaN for the mean power
 * @param theory NaN if there is no closed form
 * @param tolerance infinite if the model states no bound on its bias
 */
public record Check(Statistic statistic, double at, double simulated, double theory, double tolerance) {
    /** What can be compared. */
    public enum Statistic {
        MEAN_POWER("mean power"),
        DISTRIBUTION("distribution"),
        CROSSING_RATE("crossings a second"),
        FADE_DURATION("fade duration (s)"),
        AUTOCORRELATION_RE("autocorrelation, real"),
        AUTOCORRELATION_IM("autocorrelation, imaginary"),
        POWER_AUTOCORRELATION("power autocorrelation");

        private final String label;

        Statistic(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        public boolean atLevels() {
            return this == DISTRIBUTION || this == CROSSING_RATE || this == FADE_DURATION;
        }
    }

    public boolean compared() {
        return !Double.isNaN(theory) && tolerance != Double.POSITIVE_INFINITY;
    }

    public double error() {
        return simulated - theory;
    }

    public boolean missed() {
        return compared() && !(Math.abs(error()) <= tolerance);
    }

    public String verdict() {
        return !compared() ? "not compared" : missed() ? "MISS" : "ok";
    }
}
