package org.v2vfade.cli.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.LinkConditions;
import org.v2vfade.cli.scenario.Study;
import org.v2vfade.cli.scenario.SweepPoint;
import org.v2vfade.fading.theory.CascadedTheory;
import org.v2vfade.fading.theory.TimeAverages;
import org.v2vfade.sim.channel.LinkChannel;
import org.v2vfade.sim.metrics.AverageErrorRate;
import org.v2vfade.sim.scenario.Link;

/** The tables of {@code theory}, for each channel of a study that has closed forms. */
public final class TheoryTables {
    private static final int LAGS = 400;
    private static final double CYCLES = 10;

    private TheoryTables() {}

    /** Levels from -60 to +20 dB. A fade that never ends, or outlasts a double, has an empty duration. */
    public static void envelope(Study links, Path file) {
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

    /** Lags up to ten cycles of the greater maximum Doppler shift. */
    public static void correlations(Study links, Path file) {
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
                LinkConditions motion = LinkChannel.conditions(
                        point.scenario(), (Link) point.scenario().setting());
                double hertz = Math.max(motion.firstDopplerHz(), motion.secondDopplerHz());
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

    /** Writes every sweep point's error rate, and returns the same for a terminal. */
    public static TextTable errorRates(Study study, Path file) {
        TextTable table = new TextTable();
        table.row(study.sweptKeys(), "PER in theory");
        try (Csv csv = new Csv(file)) {
            csv.row(study.sweptKeys(), "per_theory");
            for (SweepPoint point : study.points()) {
                double per = AverageErrorRate.of(point.scenario());
                csv.row(point.labels(), per);
                table.row(point.labels(), TextTable.brief(per));
            }
        }
        return table;
    }

    private static void forEach(Study links, BiConsumer<SweepPoint, ChannelStatistics> action) {
        links.points()
                .forEach(point ->
                        LinkChannel.statistics(point.scenario()).ifPresent(theory -> action.accept(point, theory)));
    }
}
