package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Row;
import org.v2vfade.fixtures.Studies;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Checks on traces that are not part of the project. They run when {@code -Dv2vfade.traces} names their folder. */
@EnabledIfSystemProperty(named = "v2vfade.traces", matches = ".+")
class RealTracesTest {
    @TempDir
    Path folder;

    private static Path trace(String name) {
        return Path.of(System.getProperty("v2vfade.traces"), name).toAbsolutePath();
    }

    /**
     * The positions are read here with the JDK's DOM parser. A double-Rayleigh power exceeds x with probability 2
     * sqrt(x) K1(2 sqrt(x)), which is the integral of exp(-u - x/u). Queued cars keep their fade, so the spread is
     * taken from ten seeds; five standard errors with nine degrees of freedom fail one bin in 1,400. With 64 sinusoids
     * the model's own bias is under 0.003.
     */
    @Test
    void receptionInTheCityMeetsTheClosedFormForTheRecordedPositions() throws Exception {
        double[] attempts = new double[10];
        double[] received = new double[10];
        double[] survival = IntStream.range(0, 2000)
                .mapToDouble(dm -> survival((dm + 0.5) / 10))
                .toArray();
        List<Map<String, Complex>> steps = positions(trace("city.fcd.xml.gz"));
        for (int step = 1; step < steps.size(); step++) {
            Map<String, Complex> before = steps.get(step - 1);
            Map<String, Complex> after = steps.get(step);
            for (double share = 0.05; share < 1; share += 0.1) {
                double s = share;
                List<Complex> cars = after.keySet().stream()
                        .filter(before::containsKey)
                        .map(id ->
                                before.get(id).multiply(1 - s).add(after.get(id).multiply(s)))
                        .toList();
                for (int i = 0; i < cars.size(); i++) {
                    for (int j = 0; j < i; j++) {
                        double metres = cars.get(i).subtract(cars.get(j)).abs();
                        if (metres < 200) {
                            attempts[(int) (metres / 20)]++;
                            received[(int) (metres / 20)] += survival[(int) (metres * 10)];
                        }
                    }
                }
            }
        }
        Path out = Studies.run(folder, """
                replications: 4
                channel: {model: cascaded-b, sinusoids: 64}
                radio: {error-model: threshold, threshold: 7 dB}
                network: {path-loss: urban-nlos, mac: ideal, range: 200 m, trace: '%s'}
                sweep: {seed: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]}
                """.formatted(trace("city.fcd.xml.gz")));
        assertThat(Results.record(out).get("vehicles").asInt()).isEqualTo(44);
        List<Row> rows = Results.table(out.resolve("prr.csv"));
        for (int bin = 0; bin < 10; bin++) {
            SummaryStatistics prr = new SummaryStatistics();
            for (int seed = 0; seed < 10; seed++) {
                prr.addValue(rows.get(10 * seed + bin).number("prr"));
            }
            assertThat(rows.get(bin).number("attempts")).isCloseTo(4 * attempts[bin], withinPercentage(1));
            assertThat(prr.getMean())
                    .isCloseTo(
                            received[bin] / attempts[bin],
                            within(0.003 + 5 * prr.getStandardDeviation() / Math.sqrt(10)));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "city.fcd.xml.gz, 44",
        "city-geo.fcd.xml.gz, 44",
        "city-clock.fcd.xml.gz, 44",
        "city.fcd.csv.gz, 44",
        "city.ns2.tcl.gz, 44",
        "motorway.fcd.xml.gz, 634",
        "friction-circles.fcd.xml, 26",
        "trento-short.fcd.xml, 7",
        "ns3-default.ns_movements, 2",
        "zurich-unterstrass.mob, 99",
        "ns2-cmu-scen-670x670.tcl, 50"
    })
    void everyTraceHasItsSourcesVehicleCount(String name, int vehicles) throws IOException {
        assertThat(Results.record(Studies.run(
                                folder, "duration: 1 s\nchannel: none\nnetwork: {trace: '" + trace(name) + "'}"))
                        .get("vehicles")
                        .asInt())
                .isEqualTo(vehicles);
    }

    /**
     * Each bin's two 95 % half-widths together make about three standard errors of the difference; twice that is
     * allowed.
     */
    @Test
    void theFiveFormsOfTheCityAgree() throws IOException {
        List<Row> rows = Results.table(Studies.run(folder, """
                replications: 6
                channel: cascaded-b
                sweep:
                  network: [{trace: '%s'}, {trace: '%s'}, {trace: '%s'}, {trace: '%s'}, {trace: '%s', activity: '%s'}]
                  network.path-loss: [urban-nlos]
                  network.range: [160 m]
                """.formatted(Stream.of(
                                "city.fcd.xml.gz",
                                "city-geo.fcd.xml.gz",
                                "city-clock.fcd.xml.gz",
                                "city.fcd.csv.gz",
                                "city.ns2.tcl.gz",
                                "city.ns2-activity.tcl")
                        .map(RealTracesTest::trace)
                        .toArray()))
                .resolve("prr.csv"));
        assertThat(rows).hasSize(40);
        for (int i = 8; i < rows.size(); i++) {
            Row xml = rows.get(i % 8);
            Row form = rows.get(i);
            assertThat(form.number("prr"))
                    .isCloseTo(
                            xml.number("prr"),
                            within(xml.number("prr_high")
                                    - xml.number("prr_low")
                                    + form.number("prr_high")
                                    - form.number("prr_low")));
        }
    }

    private static double survival(double metres) {
        double x = Math.pow(10, (7 - 118 + 36.85 + 30 * Math.log10(Math.max(1, metres)) + 18.9 * Math.log10(5.9)) / 10);
        return IntStream.range(-400, 100)
                .mapToDouble(i -> Math.exp(i * 0.05))
                .map(u -> u * Math.exp(-u - x / u) * 0.05)
                .sum();
    }

    private static List<Map<String, Complex>> positions(Path file) throws Exception {
        List<Map<String, Complex>> steps = new ArrayList<>();
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            NodeList timesteps = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(in)
                    .getElementsByTagName("timestep");
            for (int i = 0; i < timesteps.getLength(); i++) {
                NodeList vehicles = ((Element) timesteps.item(i)).getElementsByTagName("vehicle");
                steps.add(IntStream.range(0, vehicles.getLength())
                        .mapToObj(j -> (Element) vehicles.item(j))
                        .collect(Collectors.toMap(
                                car -> car.getAttribute("id"),
                                car -> new Complex(
                                        Double.parseDouble(car.getAttribute("x")),
                                        Double.parseDouble(car.getAttribute("y"))))));
            }
        }
        return steps;
    }
}
