package org.v2vfade.validation.paper;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.v2vfade.api.LinkConditions;
import org.v2vfade.fading.CascadedLink;
import org.v2vfade.fading.estimate.CorrelationEstimator;
import org.v2vfade.fading.theory.CascadedTheory;
import org.v2vfade.fading.theory.PrintedForms;
import org.v2vfade.fading.theory.TimeAverages;
import org.v2vfade.report.plot.Axis;
import org.v2vfade.report.plot.Figure;
import org.v2vfade.report.plot.Series;

/** Where the printed paper does not hold: the printed form is dashed, ours is solid, and simulation decides. */
final class Corrections {
    private static final String PRINTED = "As printed";
    private static final int PRINTED_COLOUR = 1;

    private Corrections() {}

    private static Series printed(double[] xs, DoubleUnaryOperator form) {
        return Series.of(PRINTED, Series.Style.DASHED, PRINTED_COLOUR, xs, form);
    }

    private static Series printed(int cycles, DoubleUnaryOperator atSeconds) {
        return CorrelationFigures.line(PRINTED, Series.Style.DASHED, PRINTED_COLOUR, cycles, atSeconds);
    }

    static Figure power() {
        Trials b = Trials.of("cascaded-b");
        return new Figure(
                "correction-1-power",
                "1. A and B have mean power 2, not 1",
                "The printed density is right for g, whose power is 2. Taken as a unit-power gain, it makes every link 3 dB too good.",
                EnvelopeFigures.ENVELOPE,
                EnvelopeFigures.DENSITY,
                List.of(
                        printed(
                                Series.grid(0, 3, 300),
                                PrintedForms.of(b.cascadedTheory().link())::envelopeDensity),
                        EnvelopeFigures.densityLine("B at unit power", 0, b),
                        EnvelopeFigures.densityMarks("B at unit power", 0, b)));
    }

    static List<Figure> simulatorA() {
        Trials a = Trials.of("cascaded-a");
        CascadedTheory theory = a.cascadedTheory();
        PrintedForms printed = PrintedForms.of(theory.link());
        CorrelationEstimator trial = a.correlation(0, 1, CorrelationFigures.STEP, CorrelationFigures.lags(3));
        return List.of(
                new Figure(
                        "correction-2-cross-correlation-a",
                        "2. A's two parts are correlated",
                        "A's first ring has only positive Doppler shifts. Mean power 2.",
                        CorrelationFigures.LAG,
                        Axis.linear("E[gc(t+τ) gs(t)]"),
                        List.of(
                                printed(3, printed::crossCorrelation),
                                CorrelationFigures.theory("Simulator A", 0, 3, lag -> 2 * theory.crossCorrelation(lag)),
                                CorrelationFigures.marks(
                                        "Simulator A", 0, 3, 1, lag -> 2 * trial.crossCorrelation(lag)))),
                crossingRates(
                        "correction-2-crossing-rate-a",
                        "2. A fades less often than B",
                        "The paper gives A the crossing rate of B.",
                        "Simulator A",
                        a,
                        level -> printed.levelCrossingRate(Math.sqrt(2) * level, 0)));
    }

    static Figure crossingRateOfD() {
        Trials d =
                Trials.of("cascaded-d", Map.of("k", "3"), LinkConditions.of(Trials.DOPPLER_HZ, Trials.DOPPLER_HZ, 0));
        PrintedForms printed = PrintedForms.of(d.cascadedTheory().link());
        double f3 = PrintedForms.relativeDopplerHz(Trials.DOPPLER_HZ, Trials.DOPPLER_HZ, Math.PI / 2);
        return crossingRates(
                "correction-3-crossing-rate-d",
                "3. The crossing rate needs f₃ cos φ₃, not f₃",
                "K = 3, with φ₁ = 45° and φ₁₂ = 90°: f₃ is 141 Hz, but the direct path keeps its length.",
                "Simulator D",
                d,
                level -> printed.levelCrossingRate(level, f3));
    }

    private static Figure crossingRates(
            String name, String title, String caption, String label, Trials trials, DoubleUnaryOperator printed) {
        return new Figure(
                name,
                title,
                caption,
                EnvelopeFigures.LEVEL,
                EnvelopeFigures.RATE,
                List.of(
                        printed(
                                EnvelopeFigures.SMOOTH_DB,
                                db -> printed.applyAsDouble(EnvelopeFigures.level(db)) / Trials.DOPPLER_HZ),
                        EnvelopeFigures.rateLine(label, 0, trials),
                        EnvelopeFigures.rateMarks(label, 0, EnvelopeFigures.crossings(trials))));
    }

    static Figure losDoppler() {
        double phi1 = Math.toRadians(40);
        double[] degrees = Series.grid(-180, 180, 360);
        String label = "Two cars, from their distance";
        return new Figure(
                "correction-4-los-doppler",
                "4. The printed φ₃ loses the sign of φ₁₂",
                "f₁ = 100 Hz, f₂ = 40 Hz and φ₁ = 40°. The printed angle is also undefined for a parked transmitter and for equal velocities.",
                Axis.linear("φ₁₂ (degrees)"),
                Axis.linear("Doppler shift of the direct path (Hz)"),
                List.of(
                        Series.theory(
                                label,
                                0,
                                degrees,
                                phi12 -> CascadedLink.losDopplerHz(100, 40, phi1, Math.toRadians(phi12))),
                        printed(degrees, phi12 -> PrintedForms.losDopplerHz(100, 40, phi1, Math.toRadians(phi12))),
                        Series.of(label, Series.Style.MARKS, 0, Series.grid(-180, 180, 24), phi12 -> {
                            // The cars start 2,000 wavelengths apart and drive for a millisecond.
                            Complex tx = new Complex(0, phi1).exp().multiply(0.1);
                            Complex rx = new Complex(0, phi1 - Math.toRadians(phi12))
                                    .exp()
                                    .multiply(0.04)
                                    .add(2000);
                            return (2000 - rx.subtract(tx).abs()) / 1e-3;
                        })));
    }

    static List<Figure> sharedOffset() {
        CascadedLink link = Trials.of("cascaded-d", 0).cascadedTheory().link();
        Trials small = Trials.of("cascaded-d", Map.of("k", "0", "sinusoids", "4"), Trials.PAPER);
        CorrelationEstimator trials = small.correlation(0, 200, CorrelationFigures.STEP, CorrelationFigures.lags(4));
        return List.of(
                new Figure(
                        "correction-5-variance",
                        "5. A ring shares one offset: variance",
                        "D at K = 0, 200 endless records. The printed form gives each sinusoid an offset of its own.",
                        CorrelationFigures.LAG,
                        Axis.log("Variance of the time average").between(1e-12, 1e-3),
                        List.of(
                                printed(15, PrintedForms.of(link)::timeAverageVariance),
                                CorrelationFigures.theory(
                                        "Simulator D", 0, 15, TimeAverages.of(link)::autocorrelationVariance),
                                CorrelationFigures.endlessVariance("Simulator D", 0, link))),
                new Figure(
                        "correction-5-squared-envelope",
                        "5. A ring shares one offset: squared envelope",
                        "D at K = 0 with 4 sinusoids a ring, 200 trials. The peak at zero lag is off the scale.",
                        CorrelationFigures.LAG,
                        Axis.linear("E[|h(t+τ)|² |h(t)|²]").between(0.6, 1.3),
                        List.of(
                                printed(
                                        4,
                                        PrintedForms.of(small.cascadedTheory().link())::powerAutocorrelation),
                                CorrelationFigures.theory("Simulator D", 0, 4, small.theory()::powerAutocorrelation),
                                CorrelationFigures.marks("Simulator D", 0, 4, 1, trials::powerAutocorrelation))));
    }

    static List<Figure> complexCorrelation() {
        Trials d = Trials.of("cascaded-d", 3);
        CascadedTheory theory = d.cascadedTheory();
        CorrelationEstimator trial = d.correlation(0, 1, CorrelationFigures.STEP, CorrelationFigures.lags(2));
        return List.of(
                new Figure(
                        "correction-6-signs",
                        "6. The two cross-correlations are opposite",
                        "D at K = 3, one trial. The paper gives both time averages one sign.",
                        CorrelationFigures.LAG,
                        Axis.linear("Time-average cross-correlation"),
                        List.of(
                                CorrelationFigures.theory("hc(t+τ) hs(t)", 0, 2, theory::crossCorrelation),
                                CorrelationFigures.theory("hs(t+τ) hc(t)", 2, 2, lag -> theory.crossCorrelation(-lag)),
                                CorrelationFigures.line(
                                        PRINTED + ", for both",
                                        Series.Style.DASHED,
                                        PRINTED_COLOUR,
                                        2,
                                        PrintedForms.of(theory.link())::timeAverageCrossCorrelation),
                                CorrelationFigures.marks("hc(t+τ) hs(t)", 0, 2, 1, trial::crossCorrelation),
                                CorrelationFigures.marks(
                                        "hs(t+τ) hc(t)", 2, 2, 1, lag -> trial.crossCorrelation(-lag)))),
                new Figure(
                        "correction-6-factor",
                        "6. D's autocorrelation has no factor ½",
                        "D at K = 3, one trial. The printed right side is E[h h*], but its left side calls it half of that.",
                        CorrelationFigures.LAG,
                        Axis.linear("Re E[h(t+τ) h*(t)]"),
                        List.of(
                                printed(2, lag -> 2 * theory.autocorrelationRe(lag)),
                                CorrelationFigures.theory("Simulator D", 0, 2, theory::autocorrelationRe),
                                CorrelationFigures.marks("Simulator D", 0, 2, 1, trial::autocorrelationRe))));
    }
}
