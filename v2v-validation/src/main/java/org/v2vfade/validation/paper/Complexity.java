package org.v2vfade.validation.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.Gain;
import org.v2vfade.fading.estimate.CorrelationEstimator;
import org.v2vfade.report.plot.Axis;
import org.v2vfade.report.plot.Figure;
import org.v2vfade.report.plot.Series;

/** Cost against accuracy: the paper's two tables, and its comparison at 200 additions. */
final class Complexity {
    static final int TRIALS = 51;
    static final int CYCLES = 30;

    private static final List<String> MODELS = List.of("cascaded-a", "cascaded-b", "double-ring");
    private static final double[] PRINTED_TIMES = {0.20, 0.23, 1};

    /** Sinusoids of A and B, those of the double ring, and the three printed errors. */
    private static final double[][] PRINTED_ERRORS = {
        {8, 8, 7.3e-3, 2.8e-3, 8.1e-3},
        {32, 8, 5.34e-4, 2.12e-4, 8.1e-3},
        {50, 10, 3.19e-4, 1.80e-4, 4.69e-3},
        {72, 12, 1.92e-4, 1.64e-4, 2.91e-3},
        {98, 14, 1.78e-4, 1.28e-4, 2.40e-3}
    };

    private Complexity() {}

    static Figure atEqualCost() {
        ChannelStatistics theory = Trials.of("cascaded-b").theory();
        List<Series> series =
                new ArrayList<>(List.of(CorrelationFigures.theory("All three", 6, CYCLES, theory::autocorrelationRe)));
        List<String> labels = List.of("A, 50 + 50", "B, 50 + 50", "Double ring, 10 × 10");
        for (int i = 0; i < MODELS.size(); i++) {
            CorrelationEstimator trial = trial(Trials.withSinusoids(MODELS.get(i), i < 2 ? 50 : 10), 0);
            series.add(CorrelationFigures.marks(
                    labels.get(i), i, CYCLES, 3, lag -> 2 * trial.inPhaseAutocorrelation(lag)));
        }
        return new Figure(
                "additions-200",
                "Autocorrelation at 200 additions a sample",
                "One trial, at mean power 2. The double ring leaves the theory first.",
                CorrelationFigures.LAG,
                Axis.linear("E[gc(t+τ) gc(t)]"),
                series);
    }

    private static CorrelationEstimator trial(Trials trials, int number) {
        return trials.correlation(number, number + 1, CorrelationFigures.STEP, CorrelationFigures.lags(CYCLES));
    }

    /** Table 2. */
    static List<List<Object>> errors() {
        List<List<Object>> rows = new ArrayList<>(
                List.of(List.of("model", "sinusoids", "additions", "median_mse", "printed_mse", "ours_over_printed")));
        for (double[] printed : PRINTED_ERRORS) {
            for (int i = 0; i < MODELS.size(); i++) {
                int count = (int) printed[i / 2];
                double median = medianError(Trials.withSinusoids(MODELS.get(i), count));
                rows.add(List.of(
                        MODELS.get(i), count, additions(i, count), median, printed[2 + i], median / printed[2 + i]));
            }
        }
        return rows.stream().distinct().toList();
    }

    private static int additions(int model, int count) {
        return model < 2 ? 4 * count : 2 * count * count;
    }

    private static double medianError(Trials trials) {
        ChannelStatistics theory = trials.theory();
        double[] expected = IntStream.rangeClosed(0, CorrelationFigures.lags(CYCLES))
                .mapToDouble(lag -> theory.autocorrelationRe(lag * CorrelationFigures.STEP))
                .toArray();
        return new Median()
                .evaluate(IntStream.range(0, TRIALS)
                        .parallel()
                        .mapToDouble(number -> {
                            CorrelationEstimator trial = trial(trials, number);
                            return IntStream.range(0, expected.length)
                                    .mapToDouble(
                                            lag -> Math.pow(2 * trial.inPhaseAutocorrelation(lag) - expected[lag], 2))
                                    .average()
                                    .orElseThrow();
                        })
                        .toArray());
    }

    /** Table 1: the best of five interleaved records for each model. Run it when the machine is otherwise idle. */
    static List<List<Object>> times() {
        double[] nanos = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        for (int round = 0; round < 5; round++) {
            for (int i = 0; i < MODELS.size(); i++) {
                Trials trials = Trials.withSinusoids(MODELS.get(i), 8);
                Gain last = new Gain();
                long start = System.nanoTime();
                trials.record(round, Trials.FINE_STEP, gain -> last.set(gain.re(), gain.im()));
                nanos[i] = Math.min(nanos[i], (System.nanoTime() - start) / (Trials.SECONDS / Trials.FINE_STEP));
            }
        }
        List<List<Object>> rows = new ArrayList<>(
                List.of(List.of("model", "additions", "ns_per_sample", "relative_time", "printed_relative_time")));
        for (int i = 0; i < MODELS.size(); i++) {
            rows.add(List.of(MODELS.get(i), additions(i, 8), nanos[i], nanos[i] / nanos[2], PRINTED_TIMES[i]));
        }
        return rows;
    }
}
