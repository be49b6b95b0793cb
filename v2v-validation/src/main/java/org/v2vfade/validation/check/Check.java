package org.v2vfade.validation.check;

/**
 * One statistic at one level or lag.
 *
 * @param at the level in dB or the lag in seconds; NaN for the mean power
 * @param theory NaN if there is no closed form
 * @param tolerance infinite if the model states no bound on its bias
 */
record Check(Statistic statistic, double at, double simulated, double theory, double tolerance) {
    /** What can be compared. */
    enum Statistic {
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

        String label() {
            return label;
        }

        boolean atLevels() {
            return this == DISTRIBUTION || this == CROSSING_RATE || this == FADE_DURATION;
        }
    }

    boolean compared() {
        return !Double.isNaN(theory) && tolerance != Double.POSITIVE_INFINITY;
    }

    double error() {
        return simulated - theory;
    }

    boolean missed() {
        return compared() && !(Math.abs(error()) <= tolerance);
    }

    String verdict() {
        return !compared() ? "not compared" : missed() ? "MISS" : "ok";
    }
}
