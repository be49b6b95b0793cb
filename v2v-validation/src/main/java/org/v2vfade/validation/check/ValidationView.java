package org.v2vfade.validation.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.report.plot.Axis;
import org.v2vfade.report.plot.Figure;
import org.v2vfade.report.plot.Series;
import org.v2vfade.study.files.Columns;
import org.v2vfade.study.files.TextTable;
import org.v2vfade.validation.theory.Measure;

/** A validation as a table, a verdict and figures. */
record ValidationView(Validation validation) {
    String verdict() {
        long compared = validation.checks().stream().filter(Check::compared).count();
        long missed = validation.checks().stream().filter(Check::missed).count();
        long skipped = validation.checks().size() - compared;
        if (validation.theory().isEmpty()) {
            return "This model offers no closed forms, so nothing was compared. The values are estimates from "
                    + validation.effort() + ".";
        }
        return (missed == 0
                        ? "PASS: all " + compared + " comparisons are within tolerance"
                        : "FAIL: " + missed + " of " + compared + " comparisons miss")
                + ", from " + validation.effort() + "."
                + (skipped == 0
                        ? ""
                        : " " + skipped
                                + " statistics were not compared: they have no closed form, or the rings are too small for it.");
    }

    TextTable table() {
        return new Columns<Check>()
                .add("statistic", check -> check.statistic().label())
                .add("at", ValidationView::at)
                .addAll(Check.VALUES, check -> check)
                .table(validation.checks().stream());
    }

    private static String at(Check check) {
        if (Double.isNaN(check.at())) {
            return "";
        }
        return check.statistic().atLags()
                ? TextTable.brief(1000 * check.at()) + " ms"
                : String.format(Locale.ROOT, "%.2f dB", check.at());
    }

    /** The suffix keeps apart the files of several channels. */
    List<Figure> figures(String suffix) {
        return Stream.concat(
                        statistics(suffix),
                        Stream.of(Measure.values()).flatMap(measure -> performance(measure, suffix).stream()))
                .toList();
    }

    /** A single SNR makes no curve. */
    private Optional<Figure> performance(Measure measure, String suffix) {
        List<Check> checks = checks(Check.Statistic.of(measure));
        if (checks.size() < 2
                || checks.get(0).at() == checks.get(checks.size() - 1).at()) {
            return Optional.empty();
        }
        List<Series> series = new ArrayList<>();
        validation
                .theory(measure)
                .ifPresent(form -> series.add(Series.theory(measure.label(), 0, span(checks, 1, 40), form)));
        series.add(marks(checks, 0, 1));
        return Optional.of(measure.figure(suffix, "Bars are the tolerance.", Axis.linear("Mean SNR (dB)"), series));
    }

    private List<Check> checks(Check.Statistic statistic) {
        return validation.checks().stream()
                .filter(check -> check.statistic() == statistic)
                .toList();
    }

    private Stream<Figure> statistics(String suffix) {
        List<Series> complex =
                new ArrayList<>(series(Check.Statistic.AUTOCORRELATION_RE, 0, ChannelStatistics::autocorrelationRe));
        complex.addAll(series(Check.Statistic.AUTOCORRELATION_IM, 1, ChannelStatistics::autocorrelationIm));
        List<Series> shares = series(Check.Statistic.DISTRIBUTION, 0, ChannelStatistics::envelopeDistribution);
        List<Series> rates = series(Check.Statistic.CROSSING_RATE, 0, ChannelStatistics::levelCrossingRate);
        List<Series> fades = series(Check.Statistic.FADE_DURATION, 0, ChannelStatistics::averageFadeDuration);
        List<Series> power = series(Check.Statistic.POWER_AUTOCORRELATION, 0, ChannelStatistics::powerAutocorrelation);
        return Stream.of(
                        byLevel(
                                "distribution" + suffix,
                                "Envelope distribution",
                                "Share of time below the level",
                                shares),
                        byLevel("crossing-rate" + suffix, "Level-crossing rate", "Crossings (1/s)", rates),
                        byLevel("fade-duration" + suffix, "Average fade duration", "Duration (s)", fades),
                        byLag("autocorrelation" + suffix, "Autocorrelation of the gain", "E[h(t+τ) h*(t)]", complex),
                        byLag(
                                "power-autocorrelation" + suffix,
                                "Autocorrelation of the power",
                                "E[|h(t+τ)|² |h(t)|²]",
                                power))
                .filter(figure -> !figure.series().isEmpty());
    }

    private Figure byLevel(String name, String title, String y, List<Series> series) {
        return new Figure(name, title, caption(), Axis.linear("Level over the rms level (dB)"), Axis.log(y), series);
    }

    private Figure byLag(String name, String title, String y, List<Series> series) {
        return new Figure(name, title, caption(), Axis.linear("Lag (ms)"), Axis.linear(y), series);
    }

    private String caption() {
        return validation.theory().isPresent() ? "Bars are the tolerance." : "Estimates only.";
    }

    private static double[] span(List<Check> checks, double scale, int steps) {
        return Series.grid(
                scale * checks.get(0).at(),
                scale * checks.get(checks.size() - 1).at(),
                steps);
    }

    private List<Series> series(
            Check.Statistic statistic, int colour, ToDoubleBiFunction<ChannelStatistics, Double> form) {
        List<Check> checks = checks(statistic);
        if (checks.isEmpty()) {
            return List.of();
        }
        double scale = statistic.atLevels() ? 1 : 1000;
        List<Series> series = new ArrayList<>();
        if (!Double.isNaN(checks.get(0).theory())) {
            ChannelStatistics theory = validation.theory().orElseThrow();
            series.add(Series.theory(
                    statistic.label(),
                    colour,
                    span(checks, scale, statistic.atLevels() ? 40 : 160),
                    x -> form.applyAsDouble(theory, statistic.atLevels() ? Math.pow(10, x / 20) : x / scale)));
        }
        series.add(marks(checks, colour, scale));
        return series;
    }

    private static Series marks(List<Check> checks, int colour, double scale) {
        return Series.of(
                checks.get(0).statistic().label(),
                Series.Style.MARKS,
                colour,
                checks.stream().map(check -> {
                    double bar = check.compared() ? check.tolerance() : 0;
                    return new Series.Point(
                            scale * check.at(), check.simulated(), check.simulated() - bar, check.simulated() + bar);
                }));
    }
}
