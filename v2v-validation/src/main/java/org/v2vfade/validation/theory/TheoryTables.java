package org.v2vfade.validation.theory;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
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
import org.v2vfade.study.files.Columns;
import org.v2vfade.study.files.Csv;
import org.v2vfade.study.files.Staging;
import org.v2vfade.study.files.TextTable;

/** The tables of {@code theory}, for each channel of a study that has closed forms. */
public final class TheoryTables {
    private static final int LAGS = 400;
    private static final double CYCLES = 10;

    private static final Columns<Lag> AT_LAG = new Columns<Lag>()
            .add("lag_s", Lag::seconds)
            .add("acf_re", lag -> lag.theory().autocorrelationRe(lag.seconds()))
            .add("acf_im", lag -> lag.theory().autocorrelationIm(lag.seconds()))
            .add("power_acf", lag -> lag.theory().powerAutocorrelation(lag.seconds()))
            .add("in_phase_acf", lag -> lag.ifCascaded(CascadedTheory::inPhaseAutocorrelation))
            .add("cross_correlation", lag -> lag.ifCascaded(CascadedTheory::crossCorrelation))
            .add("power_acf_limit", lag -> lag.ifCascaded(CascadedTheory::powerAutocorrelationLimit))
            .add("time_average_variance", lag -> lag.ifCascaded(TheoryTables::variance));

    private record Lag(ChannelStatistics theory, Optional<CascadedTheory> cascaded, double seconds) {
        double ifCascaded(ToDoubleBiFunction<CascadedTheory, Double> form) {
            return cascaded.map(own -> form.applyAsDouble(own, seconds)).orElse(Double.NaN);
        }
    }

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
            console.append(errorRates(plan, performance, files.get(2)).toString())
                    .flush();
            new Page(plan.name(), warn).figures(performance.figures()).writeSvgs(staging, "");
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
                            .mapToObj(db -> atLevel(theory, db))
                            .forEachOrdered(cells -> csv.row(point.labels(), cells)));
        }
    }

    private static Object[] atLevel(ChannelStatistics theory, int db) {
        double level = Math.pow(10, db / 20.0);
        double duration = theory.averageFadeDuration(level);
        return new Object[] {
            db,
            theory.envelopeDensity(level),
            theory.envelopeDistribution(level),
            theory.levelCrossingRate(level),
            Double.isFinite(duration) ? duration : Double.NaN
        };
    }

    /** Lags up to ten cycles of the faster ring. */
    private static void correlations(Plan links, Path file) {
        try (Csv csv = new Csv(file)) {
            csv.row(links.sweptKeys(), AT_LAG.headings());
            forEach(links, (point, theory) -> {
                Link link = point.scenario().link();
                Optional<CascadedTheory> cascaded = LinkChannel.statistics(point.scenario(), CascadedTheory.class);
                double hertz = point.traits().fadingHz(Math.max(link.txSpeed(), link.rxSpeed()));
                for (int i = 0; i <= (hertz == 0 ? 0 : LAGS); i++) {
                    double lag =
                            i == 0 ? 0 : new BigDecimal(i * CYCLES / LAGS / hertz, new MathContext(12)).doubleValue();
                    csv.row(point.labels(), AT_LAG.cells(new Lag(theory, cascaded, lag)));
                }
            });
        }
    }

    private static double variance(CascadedTheory theory, double lag) {
        return theory.link().simulator().hasQuadraturePhases()
                ? TimeAverages.of(theory.link()).autocorrelationVariance(lag)
                : Double.NaN;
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
                        per,
                        performance.get(i, Measure.OUTAGE),
                        performance.get(i, Measure.CAPACITY),
                        performance.get(i, Measure.BER_BPSK));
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
