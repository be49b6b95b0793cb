package org.v2vfade.validation.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.v2vfade.fading.CascadedLink;
import org.v2vfade.fading.Realisation;
import org.v2vfade.fading.estimate.CorrelationEstimator;
import org.v2vfade.fading.theory.CascadedTheory;
import org.v2vfade.fading.theory.TimeAverages;
import org.v2vfade.report.plot.Axis;
import org.v2vfade.report.plot.Figure;
import org.v2vfade.report.plot.Series;

/** Correlations of B and D, and the variance of their time averages. */
final class CorrelationFigures {
    static final Axis LAG = Axis.linear("Normalised lag f₁τ");
    static final double STEP = 1e-3;
    static final int VARIANCE_TRIALS = 200;

    private CorrelationFigures() {}

    /** A mark at every so many samples, up to a normalised lag. */
    static Series marks(String label, int colour, int cycles, int stride, IntToDoubleFunction atLag) {
        return Series.indexed(
                label,
                Series.Style.MARKS,
                colour,
                Series.grid(0, cycles, lags(cycles) / stride),
                i -> atLag.applyAsDouble(i * stride));
    }

    static Series line(String label, Series.Style style, int colour, int cycles, DoubleUnaryOperator atSeconds) {
        return Series.of(
                label, style, colour, Series.grid(0, cycles, 400), x -> atSeconds.applyAsDouble(x / Trials.DOPPLER_HZ));
    }

    static Series theory(String label, int colour, int cycles, DoubleUnaryOperator atSeconds) {
        return line(label + ", theory", Series.Style.LINE, colour, cycles, atSeconds)
                .unlisted();
    }

    static int lags(int cycles) {
        return (int) Math.round(cycles / Trials.DOPPLER_HZ / STEP);
    }

    static List<Figure> ofB() {
        Trials b = Trials.of("cascaded-b");
        CascadedTheory theory = b.cascadedTheory();
        List<Series> auto = new ArrayList<>(List.of(theory("B", 6, 10, lag -> 2 * theory.inPhaseAutocorrelation(lag))));
        List<Series> cross = new ArrayList<>(List.of(theory("B", 6, 10, lag -> 2 * theory.crossCorrelation(lag))));
        for (int trials : new int[] {1, 3, 5}) {
            CorrelationEstimator estimator = b.correlation(0, trials, STEP, lags(10));
            String label = trials + (trials == 1 ? " trial" : " trials");
            auto.add(marks(label, trials / 2, 10, 2, lag -> 2 * estimator.inPhaseAutocorrelation(lag)));
            cross.add(marks(label, trials / 2, 10, 2, lag -> 2 * estimator.crossCorrelation(lag)));
        }
        String caption = "For g, of mean power 2, as in the paper.";
        return List.of(
                new Figure(
                        "autocorrelation-b",
                        "In-phase autocorrelation of B",
                        caption,
                        LAG,
                        Axis.linear("E[gc(t+τ) gc(t)]"),
                        auto),
                new Figure(
                        "cross-correlation-b",
                        "Cross-correlation of B",
                        caption,
                        LAG,
                        Axis.linear("E[gc(t+τ) gs(t)]").between(-0.1, 0.1),
                        cross));
    }

    static List<Figure> ofD() {
        List<Series> auto = new ArrayList<>();
        List<Series> cross = new ArrayList<>();
        List<Series> power = new ArrayList<>();
        int[] ks = {0, 1, 3, 10};
        for (int i = 0; i < ks.length; i++) {
            Trials d = Trials.of("cascaded-d", ks[i]);
            CascadedTheory theory = d.cascadedTheory();
            CorrelationEstimator estimator = d.correlation(0, 1, STEP, lags(3));
            String label = "K = " + ks[i];
            auto.addAll(List.of(
                    theory(label, i, 3, theory::inPhaseAutocorrelation),
                    marks(label, i, 3, 1, estimator::inPhaseAutocorrelation)));
            cross.addAll(List.of(
                    theory(label, i, 3, theory::crossCorrelation), marks(label, i, 3, 1, estimator::crossCorrelation)));
            power.addAll(List.of(
                    theory(label, i, 3, theory::powerAutocorrelation),
                    marks(label, i, 3, 1, estimator::powerAutocorrelation)));
        }
        return List.of(
                new Figure(
                        "autocorrelation-d",
                        "In-phase autocorrelation of D",
                        "One trial. The line of sight dominates at long lags.",
                        LAG,
                        Axis.linear("E[hc(t+τ) hc(t)]"),
                        auto),
                new Figure(
                        "cross-correlation-d",
                        "Cross-correlation of D",
                        "One trial. The line of sight's Doppler shift is −100 Hz.",
                        LAG,
                        Axis.linear("E[hc(t+τ) hs(t)]"),
                        cross),
                new Figure(
                        "squared-envelope",
                        "Squared-envelope autocorrelation of D",
                        "One trial, against the exact form for 16 sinusoids.",
                        LAG,
                        Axis.linear("E[|h(t+τ)|² |h(t)|²]"),
                        power));
    }

    /** The variance over 200 realisations of their averages over all time, which each has in closed form. */
    static Series endlessVariance(String label, int colour, CascadedLink link) {
        TimeAverages averages = TimeAverages.of(link);
        List<Realisation> realisations =
                LongStream.range(0, VARIANCE_TRIALS).mapToObj(link::realisation).toList();
        return marks(
                label,
                colour,
                15,
                5,
                lag -> variance(realisations, realisation -> averages.inPhaseAutocorrelation(realisation, lag * STEP)));
    }

    static Figure variance(int k) {
        Trials d = Trials.of("cascaded-d", k);
        CascadedLink link = d.cascadedTheory().link();
        List<CorrelationEstimator> trials = IntStream.range(0, VARIANCE_TRIALS)
                .mapToObj(trial -> d.correlation(trial, trial + 1, STEP, lags(15)))
                .toList();
        return new Figure(
                "variance-k" + k,
                "Variance of time averages: D, K = " + k,
                "200 trials. The closed form is for an endless record. A record of 10 s adds a floor, which is what the paper's figure shows.",
                LAG,
                Axis.log("Variance").between(1e-12, 1e-3),
                List.of(
                        theory("Autocorrelation", 0, 15, TimeAverages.of(link)::autocorrelationVariance),
                        endlessVariance("Autocorrelation, endless", 0, link),
                        marks(
                                "Autocorrelation, 10 s",
                                1,
                                15,
                                5,
                                lag -> variance(trials, trial -> trial.inPhaseAutocorrelation(lag))),
                        marks(
                                "Cross-correlation, 10 s",
                                2,
                                15,
                                5,
                                lag -> variance(trials, trial -> trial.crossCorrelation(lag)))));
    }

    private static <T> double variance(List<T> trials, ToDoubleFunction<T> value) {
        return org.apache.commons.math3.stat.StatUtils.variance(
                trials.stream().mapToDouble(value).toArray());
    }
}
