package org.v2vfade.validation.check;

import org.v2vfade.study.files.Columns;
import org.v2vfade.validation.theory.Measure;

/**
 * One statistic at one level or lag.
 *
 * @param at the level in dB or the lag in seconds; NaN for the mean power. For a measure of performance, the mean SNR
 *     in dB
 * @param theory NaN if there is no closed form
 * @param tolerance infinite if the model states no bound on its bias
 */
record Check(Statistic statistic, double at, double simulated, double theory, double tolerance) {
    static final Columns<Check> VALUES = new Columns<Check>()
            .add("simulated", Check::simulated)
            .add("theory", Check::theory)
            .add("error", Check::error)
            .add("tolerance", check -> check.compared() ? check.tolerance() : Double.NaN)
            .add("result", Check::verdict);

    /** What can be compared. */
    enum Statistic {
        MEAN_POWER("mean power"),
        DISTRIBUTION("distribution"),
        CROSSING_RATE("crossings a second"),
        FADE_DURATION("fade duration (s)"),
        AUTOCORRELATION_RE("autocorrelation, real"),
        AUTOCORRELATION_IM("autocorrelation, imaginary"),
        POWER_AUTOCORRELATION("power autocorrelation"),
        OUTAGE("outage"),
        CAPACITY("capacity (bit/s/Hz)"),
        BER_BPSK("bit errors, BPSK"),
        BER_QPSK("bit errors, QPSK"),
        BER_16QAM("bit errors, 16-QAM"),
        BER_64QAM("bit errors, 64-QAM"),
        AMOUNT_OF_FADING("amount of fading");

        private final String label;

        Statistic(String label) {
            this.label = label;
        }

        String label() {
            return label;
        }

        static Statistic of(Measure measure) {
            return valueOf(measure.name());
        }

        boolean atSnrs() {
            return compareTo(OUTAGE) >= 0;
        }

        boolean atLags() {
            return !atLevels() && !atSnrs();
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
