package org.v2vfade.validation.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Row;
import org.v2vfade.study.files.OwnFiles;

@Tag("slow")
class PaperReportTest {
    @TempDir
    Path folder;

    /** The medians are those of 25 NumPy trials. */
    @Test
    void paperWritesEveryFigureAndMeetsTableTwo() throws IOException {
        PaperReport.write(folder, new PrintWriter(Writer.nullWriter()), warning -> {});
        double[] numpy = {
            6.8e-3, 2.0e-3, 6.6e-3, 5.2e-4, 3.5e-4, 3.2e-4, 2.9e-4, 4.3e-3, 2.9e-4, 2.9e-4, 2.8e-3, 2.9e-4, 3.1e-4,
            2.4e-3
        };
        List<Row> rows = Results.table(folder.resolve("table-2.csv"));
        assertThat(rows).hasSize(numpy.length);
        for (int i = 0; i < numpy.length; i++) {
            assertThat(rows.get(i).number("median_mse") / numpy[i])
                    .as("%s", rows.get(i))
                    .isBetween(1 / 1.5, 1.5);
        }
        // From envelope.csv and crossings.csv.
        assertThat(curves("density-a-b").get("A and B, theory").value(0.1)).isCloseTo(0.70108, withinPercentage(0.5));
        assertThat(curves("crossing-rate-b").get("Simulator B, theory").value(-10))
                .isCloseTo(1.158, withinPercentage(0.5));
        assertThat(curves("correction-2-crossing-rate-a")
                        .get("Simulator A, theory")
                        .value(-10))
                .isCloseTo(0.86476, withinPercentage(0.5));
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".svg")))
                    .hasSize(23)
                    .allSatisfy(name -> assertMarksFollowTheirTheory(name.replace(".svg", "")));
        }
        try (Stream<Path> files = Files.list(folder)) {
            new OwnFiles(folder, List.of())
                    .claim(files.map(file -> file.getFileName().toString())
                            .filter(name -> !name.startsWith("."))
                            .toList());
        }
    }

    /** A figure's curves by name, with straight lines between their points. */
    private Map<String, PolynomialSplineFunction> curves(String figure) throws IOException {
        Map<String, SortedMap<Double, Double>> points = new LinkedHashMap<>();
        try (var reader = CsvReader.builder().ofCsvRecord(folder.resolve(figure + ".csv"))) {
            reader.stream()
                    .skip(1)
                    .filter(row -> !row.getField(2).isEmpty())
                    .forEach(row -> points.computeIfAbsent(row.getField(0), name -> new TreeMap<>())
                            .put(Double.parseDouble(row.getField(1)), Double.parseDouble(row.getField(2))));
        }
        Map<String, PolynomialSplineFunction> curves = new LinkedHashMap<>();
        points.forEach((name, curve) -> curves.put(
                name,
                new LinearInterpolator()
                        .interpolate(
                                curve.keySet().stream().mapToDouble(x -> x).toArray(),
                                curve.values().stream().mapToDouble(y -> y).toArray())));
        return curves;
    }

    /**
     * Ten seconds at 100 Hz hold a thousand fades, so a mark is good to about 3 % of its curve's height, or of the unit
     * power where the curve is flat. The median mark must be within twice that, and nearer to our curve than to the
     * printed one.
     */
    private void assertMarksFollowTheirTheory(String figure) throws IOException {
        Map<String, PolynomialSplineFunction> curves = curves(figure);
        List<String> marked = curves.keySet().stream()
                .filter(name -> !name.matches(".*(theory|10 s)|As printed.*"))
                .toList();
        assertThat(marked).as(figure).isNotEmpty();
        for (String name : marked) {
            PolynomialSplineFunction marks = curves.get(name);
            PolynomialSplineFunction theory = curves.get(
                    Stream.of(name, name.replaceFirst("^[CD], ", ""), "A and B", "All three", "B", "Autocorrelation")
                            .map(stem -> stem + ", theory")
                            .filter(curves::containsKey)
                            .findFirst()
                            .orElseThrow());
            ToDoubleFunction<PolynomialSplineFunction> miss = curve -> new Median()
                    .evaluate(DoubleStream.of(marks.getKnots())
                            .filter(curve::isValidPoint)
                            .map(x -> Math.abs(marks.value(x) - curve.value(x)))
                            .toArray());
            double height = DoubleStream.of(theory.getKnots())
                    .map(x -> Math.abs(theory.value(x)))
                    .max()
                    .orElseThrow();
            assertThat(miss.applyAsDouble(theory))
                    .as("%s: %s", figure, name)
                    .isLessThan(0.06 * (figure.contains("cross-corr") ? 1 : height));
            if (curves.containsKey("As printed")) {
                assertThat(miss.applyAsDouble(theory))
                        .as(figure)
                        .isLessThan(miss.applyAsDouble(curves.get("As printed")));
            }
        }
    }
}
