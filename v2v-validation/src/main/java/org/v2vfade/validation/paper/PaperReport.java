package org.v2vfade.validation.paper;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.v2vfade.report.plot.Figure;
import org.v2vfade.report.plot.Page;
import org.v2vfade.report.plot.Sheets;

/** Puts the figures and tables together. All but the times of Table 1 are the same in every run. */
public final class PaperReport {
    private final Sheets sheets;

    private PaperReport(Sheets sheets) {
        this.sheets = sheets;
    }

    /** Writes the page and each figure's files into a folder, and prints the tables. */
    public static void write(Path folder, PrintWriter out, Consumer<String> warn) throws IOException {
        Sheets.write(
                folder,
                new Page("Cascaded Rayleigh Simulators A–D: the paper's results", warn),
                out,
                sheets -> new PaperReport(sheets).write());
    }

    private void write() {
        // Timed first, while nothing else runs.
        List<List<Object>> times = Complexity.times();
        sheets.page()
                .text(
                        "After Y. Ibdah and Y. Ding, Statistical Simulation Models for Cascaded Rayleigh Fading Channels. Unless a caption says"
                                + " otherwise: one trial of 10 s, 16 sinusoids a ring, f₁ = f₂ = 100 Hz, φ₁ = φ₁₂ = 90°, and unit mean power. Envelopes are sampled"
                                + " every 10 µs, and correlations every 1 ms. Each figure is also saved as SVG and CSV.");
        section("Envelopes", List.of(EnvelopeFigures::densities, EnvelopeFigures::fadesOfB, EnvelopeFigures::fadesOfD));
        section(
                "Correlations",
                List.of(
                        CorrelationFigures::ofB,
                        CorrelationFigures::ofD,
                        () -> List.of(CorrelationFigures.variance(0)),
                        () -> List.of(CorrelationFigures.variance(10)),
                        () -> List.of(Complexity.atEqualCost())));
        sheets.table(
                "table-1",
                "Table 1: time for a sample",
                "With 8 sinusoids a ring, through the SPI, on this machine. All three are vectorised,"
                        + " so a query's fixed cost weighs more than in the paper, and the gap between them is smaller than printed.",
                times);
        sheets.table(
                "table-2",
                "Table 2: error of one trial's autocorrelation",
                "The median over " + Complexity.TRIALS + " trials of the mean squared error,"
                        + " at mean power 2, for f₁τ up to " + Complexity.CYCLES
                        + "; the paper names no range. A record of 10 s has a floor near 3e-4,"
                        + " which the lowest printed values undercut: there we do not reproduce them.",
                Complexity.errors());
        section(
                "Where the printed paper does not hold",
                List.of(
                        () -> List.of(Corrections.power()),
                        Corrections::simulatorA,
                        () -> List.of(Corrections.crossingRateOfD(), Corrections.losDoppler()),
                        Corrections::sharedOffset,
                        Corrections::complexCorrelation));
    }

    private void section(String heading, List<Supplier<List<Figure>>> parts) {
        List<Figure> figures =
                parts.parallelStream().map(Supplier::get).flatMap(List::stream).toList();
        figures.forEach(figure -> figure.writeCsv(sheets.staging().file(figure.name() + ".csv")));
        sheets.page().heading(heading).figures(figures);
    }
}
