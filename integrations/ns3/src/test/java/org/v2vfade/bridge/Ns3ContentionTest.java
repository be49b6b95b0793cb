package org.v2vfade.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our EDCA against ns-3's. Both are averaged over placements and send offsets, which decide most of a run's spread. */
@EnabledIfSystemProperty(named = "v2vfade.native", matches = ".+")
class Ns3ContentionTest {
    @ParameterizedTest
    @CsvSource({"100, 32, false, 0.013", "200, 12, false, 0.013", "200, 12, true, 0.013"})
    void receptionAgreesInEveryBinUpToAKilometre(
            int vehicles, int runs, boolean capture, double documented, @TempDir Path folder) throws IOException {
        List<List<String>> outputs = IntStream.rangeClosed(1, runs)
                .parallel()
                .mapToObj(run -> Native.program(
                                "contention",
                                "--vehicles=" + vehicles,
                                "--seconds=1",
                                "--capture=" + capture,
                                "--RngRun=" + run)
                        .lines()
                        .toList())
                .toList();
        double[] theirs = IntStream.range(0, 10)
                .mapToDouble(bin -> total(outputs, bin, 1) / total(outputs, bin, 0))
                .toArray();
        String scenario = """
                duration: 1 s
                replications: 100
                channel: {model: nakagami, m: 1}
                network: {highway: {vehicles: %d, length: 2 km, speed: 0 m/s}, mac: edca, range: 1 km, capture: %s}
                """.formatted(vehicles, capture ? "6 dB" : "off");
        double[] attempts = Native.ours(folder, scenario, "prr.csv", "attempts");
        double[] received = Native.column(folder.resolve("prr.csv"), "received");
        double[] ours = IntStream.range(0, 10)
                .mapToDouble(
                        bin -> Arrays.stream(received, 5 * bin, 5 * bin + 5).sum()
                                / Arrays.stream(attempts, 5 * bin, 5 * bin + 5).sum())
                .toArray();
        DoubleSummaryStatistics gap = IntStream.range(0, 10)
                .mapToDouble(bin -> ours[bin] - theirs[bin])
                .summaryStatistics();
        IntStream.range(0, 10)
                .forEach(bin -> System.out.printf(
                        Locale.ROOT,
                        "%d vehicles, to %d m: ours %.4f, ns-3 %.4f%n",
                        vehicles,
                        100 * bin + 100,
                        ours[bin],
                        theirs[bin]));
        assertThat(ours).containsExactly(theirs, within(documented));
        Native.figure(
                "PRR less ns-3's with %d vehicles%s %+.3f to %+.3f",
                vehicles, capture ? " and capture" : "", gap.getMin(), gap.getMax());
    }

    private static double total(List<List<String>> outputs, int bin, int column) {
        return outputs.stream()
                .mapToDouble(lines -> Double.parseDouble(lines.get(bin).split(" ")[column]))
                .sum();
    }
}
