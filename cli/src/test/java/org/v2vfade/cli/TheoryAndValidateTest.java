package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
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
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.study.files.OwnFiles;

class TheoryAndValidateTest {
    /** Borrows Simulator B's closed forms, and answers with another model's gain after a change to the query. */
    private static final String IMPOSTOR = """
            ChannelModel inner = Holder.ALL.create("%s", Map.of(), settings.carrierHz() * %s, settings.seed());
            return new ChannelModel() {
                public void gain(Query query, Gain gain) {
                    inner.gain(query, gain);
                    gain.set(gain.re() * Math.sqrt(%s), gain.im() * Math.sqrt(%3$s));
                }
                public Optional<ChannelStatistics> statistics(LinkConditions link) {
                    return Holder.ALL.create("cascaded-b", Map.of(), 1, 1).statistics(link);
                }
            }; }
            static class Holder { static final ChannelProviders ALL = ChannelProviders.load(ChannelProviders.class.getClassLoader());
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "cascaded-b, 1, 1, ",
        "cascaded-b, 1, 1.05, mean_power",
        "cascaded-b, 0.9, 1, autocorrelation_re",
        "double-ring, 1, 1, distribution"
    })
    void validateCatchesAFaultyProviderAndPassesItsHonestTwin(String model, double doppler, double power, String miss)
            throws IOException {
        Path jar = PluginJar.build(folder, IMPOSTOR.formatted(model, doppler, power));
        Tool result = Tool.call(
                "validate",
                Tool.scenario(folder, "channel: custom\nlink: {}"),
                "--plugin",
                jar,
                "--out",
                folder.resolve("out"));
        assertThat(result.exit()).as(result.err()).isEqualTo(miss == null ? 0 : 1);
        assertThat(Tool.table(folder.resolve("out/validation.csv")).stream()
                        .filter(row -> row.text("result").equals("MISS"))
                        .map(row -> row.text("statistic"))
                        .toList())
                .matches(misses -> miss == null ? misses.isEmpty() : misses.contains(miss));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "channel: {model: double-ring, sinusoids: 6}\nlink: {}",
                "channel: {model: fixed-to-mobile, k: 2}\nlink: {tx-speed: 0 m/s}",
                "channel: multiple-scattering\nlink: {}",
                "channel: none\nlink: {}",
                "channel: {model: double-ring, k: 3, sinusoids: 6, scatterer-speed: 9 m/s}\nlink: {rx-speed: 0 m/s}",
                "channel: {model: cascaded-c, scatterer-speed: 5 m/s}\nlink: {tx-speed: 0 m/s, rx-speed: 0 m/s}",
                "channel: {model: nakagami, m: [3, 0.75], distances: [80 m]}\nlink: {distance: 79.99 m, phi1: 180 deg}",
                "channel: {model: nakagami, m: 0.75}\nlink: {}",
                "channel: {model: nakagami, m: 1.5}\nlink: {}",
                "channel: {model: cascaded-c, k: 10000}\nlink: {}",
                "channel: cascaded-d\nlink: {tx-speed: 0 m/s, rx-speed: 0 m/s}"
            })
    void everyOtherModelMeetsItsOwnTheory(String scenario) throws IOException {
        assertThat(Tool.ok("validate", Tool.scenario(folder, scenario), "--out", folder.resolve("out"))
                        .out())
                .contains("PASS");
    }

    @Test
    void aModelWithNoClosedFormsGetsEstimatesAndNoVerdict() throws IOException {
        Path file = Tool.scenario(folder, "channel: cascaded-general\nlink: {}");
        assertThat(Tool.ok("validate", file, "--out", folder.resolve("out")).out())
                .contains("nothing was compared", "mean power")
                .doesNotContain("PASS");
        assertThat(Tool.call("theory", file, "--out", folder.resolve("out")).err())
                .contains("offers no closed forms");
        assertThat(Tool.summary(Tool.run(folder, Files.readString(file))).text("per_theory"))
                .isEmpty();
    }

    /** The power's mean square is 1 + 1/m. */
    @Test
    void aSweepOfTheDistanceHasTheFormsOfEachRange() throws IOException {
        Path file = Tool.scenario(folder, """
                channel: {model: nakagami, m: [4, 0.5], distances: [80 m]}
                link: {distance: 10 m}
                sweep: {link.distance: [79.99 m, 80 m]}
                """);
        Tool.ok("theory", file, "--out", folder.resolve("out"));
        assertThat(Tool.table(folder.resolve("out/correlations.csv")))
                .filteredOn(row -> row.number("lag_s") == 0)
                .extracting(row -> row.number("power_acf"))
                .containsExactly(1.25, 3.0);
    }

    /** scatterer-crossings.csv and scatterer-correlations.csv: a parked pair under B, with fs = 100 Hz. */
    @Test
    void theoryCountsTheScatterersAsMotion() throws IOException {
        Path file = Tool.scenario(folder, """
                channel: {model: cascaded-b, scatterer-speed: 10 m/s}
                radio: {carrier: 2.99792458 GHz}
                link: {tx-speed: 0 m/s, rx-speed: 0 m/s}
                """);
        Tool.ok("theory", file, "--out", folder.resolve("out"));
        assertThat(Tool.table(folder.resolve("out/envelope.csv")).get(50).number("lcr_per_s"))
                .isCloseTo(109.1793, withinPercentage(0.1));
        List<Tool.Row> rows = Tool.table(folder.resolve("out/correlations.csv"));
        assertThat(new SplineInterpolator()
                        .interpolate(
                                rows.stream()
                                        .mapToDouble(row -> row.number("lag_s"))
                                        .toArray(),
                                rows.stream()
                                        .mapToDouble(row -> row.number("acf_re"))
                                        .toArray())
                        .value(0.002))
                .isCloseTo(0.50253988285919, within(1e-4));
    }

    /** The values are those of the reference tables, for Simulator C in the paper's setting. */
    @Test
    void theoryWritesTheScenariosOwnForms() throws IOException {
        Tool.ok("theory", Tool.SAMPLES.resolve("paper.yaml"), "--set", "channel.model=cascaded-c", "--out", folder);
        Tool.Row level = Tool.table(folder.resolve("envelope.csv")).get(50);
        assertThat(level.number("cdf")).isCloseTo(0.019822811941377, within(1e-11));
        assertThat(level.number("lcr_per_s")).isCloseTo(36.39705, withinPercentage(0.1));
        assertThat(Tool.table(folder.resolve("correlations.csv")).get(8).number("acf_im"))
                .isCloseTo(-0.60595782232848, within(1e-9));
    }

    /** The threshold rows are from envelope.csv. The NIST rows are SciPy's quad over the density. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cascaded-d | threshold | 17 dB | 0.019822811941377
            cascaded-b | threshold | 37 dB | 0.0067574513684423
            none       | threshold | 7 dB  | 0
            none       | threshold | 6 dB  | 1
            cascaded-b | nist      | 20 dB | 0.1265208281
            cascaded-d | nist      | 10 dB | 0.1354130589
            none       | nist      | 6 dB  | 0.4552293557
            """)
    void perTheoryIsTheErrorModelAveragedOverTheEnvelope(String model, String errorModel, String snr, double expected)
            throws IOException {
        Path out = Tool.run(
                folder,
                "channel: %s\nradio: {error-model: %s}\nlink: {mean-snr: %s}".formatted(model, errorModel, snr));
        assertThat(Tool.summary(out).number("per_theory")).isCloseTo(expected, within(1e-5 * expected));
    }

    /** The medians are those of 25 NumPy trials. */
    @Test
    void paperWritesEveryFigureAndMeetsTableTwo() throws IOException {
        Tool.ok("paper", "--out", folder);
        double[] numpy = {
            6.8e-3, 2.0e-3, 6.6e-3, 5.2e-4, 3.5e-4, 3.2e-4, 2.9e-4, 4.3e-3, 2.9e-4, 2.9e-4, 2.8e-3, 2.9e-4, 3.1e-4,
            2.4e-3
        };
        List<Tool.Row> rows = Tool.table(folder.resolve("table-2.csv"));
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
                    .claim(files.map(file -> file.getFileName().toString()).toList());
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
