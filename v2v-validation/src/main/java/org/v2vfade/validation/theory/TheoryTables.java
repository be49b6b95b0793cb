package org.v2vfade.validation.theory;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.fading.theory.CascadedTheory;
import org.v2vfade.fading.theory.TimeAverages;
import org.v2vfade.report.plot.Page;
import org.v2vfade.report.plot.WarmUp;
import org.v2vfade.scenario.Plan;
import org.v2vfade.scenario.SweepPoint;
import org.v2vfade.sim.channel.AverageErrorRate;
import org.v2vfade.sim.channel.LinkChannel;
import org.v2vfade.sim.scenario.Link;
import org.v2vfade.study.files.Csv;
import org.v2vfade.study.files.Staging;
import org.v2vfade.study.files.TextTable;

/** The tables of {@code theory}, for each channel of a study that has closed forms. */
public final class TheoryTables {
    private static final int LAGS = 400;
    private static final double CYCLES = 10;

    private TheoryTables() {}

    /** Writes the tables into a folder, prints the error rates, and returns the files' names. */
    public static Set<String> write(Plan plan, Path folder, PrintWriter console, Consumer<String> warn)
            throws IOException {
        Plan links = plan.distinctLinks("theory", scenario -> List.of());
        List<String> without = links.points().stream()
                .filter(point -> LinkChannel.statistics(point.scenario()).isEmpty())
                .map(point -> point.scenario().channel().provider().name())
                .toList();
        String message = String.join(", ", new LinkedHashSet<>(without))
                + " offers no closed forms; validate gives its estimates";
        if (without.size() == links.points().size()) {
            throw plan.refusal(message);
        }
        if (!without.isEmpty()) {
            warn.accept(message);
        }
        if (links.points().stream()
                .anyMatch(point ->
                        point.scenario().radio().receiver().errorCurve().isEmpty())) {
            warn.accept(
                    "per_theory is empty under ofdm-fast and ofdm, which have no closed form; 'error-model: nist' under radio has one");
        }
        WarmUp.start();
        try (Staging staging = new Staging(folder)) {
            staging.own().claim(List.of("per.csv"));
            List<Path> files = Stream.of("envelope.csv", "correlations.csv", "per.csv")
                    .map(staging::file)
                    .toList();
            envelope(links, files.get(0));
            correlations(links, files.get(1));
            PerformanceTable performance = new PerformanceTable(plan, warn);
            performance.write(staging.file(PerformanceTable.NAME));
            errorRates(plan, performance, files.get(2)).print(console);
            new Page(plan.name(), warn).figures(performance.figures()).writeSvgs(staging);
            staging.publish();
            return staging.names();
        }
    }

    /** Levels from -60 to +20 dB. A fade that never ends, or outlasts a double, has an empty duration. */
    private static void envelope(Plan links, Path file) {
        try (Csv csv = new Csv(file)) {
            csv.row(links.sweptKeys(), "level_db", "pdf", "cdf", "lcr_per_s", "afd_s");
            forEach(
                    links,
                    (point, theory) -> IntStream.rangeClosed(-60, 20)
                            .parallel()
                            .mapToObj(db -> {
                                double level = Math.pow(10, db / 20.0);
                                double duration = theory.averageFadeDuration(level);
                                return new Object[] {
                                    db,
                                    theory.envelopeDensity(level),
                                    theory.envelopeDistribution(level),
                                    theory.levelCrossingRate(level),
                                    Double.isFinite(duration) ? duration : Double.NaN
                                };
                            })
                            .forEachOrdered(cells -> csv.row(point.labels(), cells)));
        }
    }

    /** Lags up to ten cycles of the faster ring. */
    private static void correlations(Plan links, Path file) {
        try (Csv csv = new Csv(file)) {
            csv.row(
                    links.sweptKeys(),
                    "lag_s",
                    "acf_re",
                    "acf_im",
                    "power_acf",
                    "in_phase_acf",
                    "cross_correlation",
                    "power_acf_limit",
                    "time_average_variance");
            forEach(links, (point, theory) -> {
                Link link = point.scenario().topology().link().orElseThrow();
                double hertz = point.traits().fadingHz(Math.max(link.txSpeed(), link.rxSpeed()));
                for (int i = 0; i <= (hertz == 0 ? 0 : LAGS); i++) {
                    double lag =
                            i == 0 ? 0 : new BigDecimal(i * CYCLES / LAGS / hertz, new MathContext(12)).doubleValue();
                    csv.row(
                            point.labels(),
                            Stream.concat(
                                            Stream.of(
                                                    lag,
                                                    theory.autocorrelationRe(lag),
                                                    theory.autocorrelationIm(lag),
                                                    theory.powerAutocorrelation(lag)),
                                            cascadedOnly(theory, lag).boxed())
                                    .toArray());
                }
            });
        }
    }

    private static DoubleStream cascadedOnly(ChannelStatistics statistics, double lag) {
        if (!(statistics instanceof CascadedTheory theory)) {
            return DoubleStream.generate(() -> Double.NaN).limit(4);
        }
        return DoubleStream.of(
                theory.inPhaseAutocorrelation(lag),
                theory.crossCorrelation(lag),
                theory.powerAutocorrelationLimit(lag),
                theory.link().simulator().hasQuadraturePhases()
                        ? TimeAverages.of(theory.link()).autocorrelationVariance(lag)
                        : Double.NaN);
    }

    /** Writes every sweep point's error rate, and returns the main figures for a terminal. */
    private static TextTable errorRates(Plan plan, PerformanceTable performance, Path file) {
        TextTable table = new TextTable();
        table.row(plan.sweptKeys(), "PER in theory", "outage", "capacity (bit/s/Hz)", "BPSK bit errors");
        try (Csv csv = new Csv(file)) {
            csv.row(plan.sweptKeys(), "per_theory");
            for (int i = 0; i < plan.points().size(); i++) {
                SweepPoint point = plan.points().get(i);
                double per = AverageErrorRate.of(point.scenario());
                csv.row(point.labels(), per);
                table.row(
                        point.readableLabels(),
                        TextTable.brief(per),
                        TextTable.brief(performance.get(i, Measure.OUTAGE)),
                        TextTable.brief(performance.get(i, Measure.CAPACITY)),
                        TextTable.brief(performance.get(i, Measure.BER_BPSK)));
            }
        }
        return table;
    }

    private static void forEach(Plan links, BiConsumer<SweepPoint, ChannelStatistics> action) {
        links.points()
                .forEach(point ->
                        LinkChannel.statistics(point.scenario()).ifPresent(theory -> action.accept(point, theory)));
    }
}
