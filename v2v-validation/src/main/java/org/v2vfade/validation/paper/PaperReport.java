package org.v2vfade.validation.paper;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.v2vfade.report.plot.Figure;
import org.v2vfade.report.plot.Page;
import org.v2vfade.study.files.Csv;
import org.v2vfade.study.files.Staging;
import org.v2vfade.study.files.TextTable;
import org.v2vfade.study.results.Reporter;

/** Puts the figures and tables together. All but the times of Table 1 are the same in every run. */
public final class PaperReport {
    private final Staging staging;
    private final PrintWriter out;
    private final Page page;

    private PaperReport(Staging staging, PrintWriter out, Consumer<String> warn) {
        this.staging = staging;
        this.out = out;
        page = new Page("Cascaded Rayleigh Simulators A–D: the paper's results", warn);
    }

    /** Writes the page and each figure's files into a folder, and prints the tables. */
    public static void write(Path folder, PrintWriter out, Consumer<String> warn) throws IOException {
        try (Staging staging = new Staging(folder)) {
            staging.own().claim(List.of(Reporter.FILE_NAME));
            new PaperReport(staging, out, warn).write();
            staging.publish();
        }
    }

    private void write() throws IOException {
        // Timed first, while nothing else runs.
        List<List<Object>> times = Complexity.times();
        page.text(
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
        table(
                "table-1",
                "Table 1: time for a sample",
                "With 8 sinusoids a ring, through the SPI, on this machine. All three are vectorised,"
                        + " so a query's fixed cost weighs more than in the paper, and the gap between them is smaller than printed.",
                times);
        table(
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
        page.writeSvgs(staging);
        page.write(staging);
    }

    private void section(String heading, List<Supplier<List<Figure>>> parts) throws IOException {
        List<Figure> figures =
                parts.parallelStream().map(Supplier::get).flatMap(List::stream).toList();
        figures.forEach(figure -> figure.writeCsv(staging.file(figure.name() + ".csv")));
        page.heading(heading).figures(figures);
    }

    private void table(String name, String heading, String note, List<List<Object>> rows) {
        TextTable table = new TextTable();
        try (Csv csv = new Csv(staging.file(name + ".csv"))) {
            for (List<Object> row : rows) {
                csv.row(List.of(), row.toArray());
                table.row(row.stream()
                        .map(cell -> cell instanceof Double number
                                ? TextTable.brief(number)
                                : cell.toString().replace('_', ' '))
                        .toList());
            }
        }
        page.heading(heading).text(note).table(table);
        out.println(heading);
        table.print(out);
        out.println();
    }
}
