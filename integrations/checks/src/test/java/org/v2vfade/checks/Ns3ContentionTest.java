package org.v2vfade.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our EDCA against ns-3's. Both are averaged over placements and send offsets, which decide most of a run's spread. */
@EnabledIfSystemProperty(named = "v2vfade.native", matches = ".+")
class Ns3ContentionTest {
    private static final Path REFERENCE = Programs.ROOT.resolve("integrations/checks/src/test/resources/reference");

    /**
     * A line for each run, with the attempts and receptions in each bin. These runs take minutes, and no part of
     * v2vfade is in them. So the stored lines of ns-3.37 are used if the first run repeats its line exactly. Otherwise,
     * or with V2VFADE_CONTENTION=all in the environment, every run is made, and the table to store is left in the
     * build's folder.
     */
    private static List<String> ns3(int vehicles, int runs, boolean capture, int otherBytes) throws IOException {
        IntFunction<String> simulate = run -> Programs.output(
                        "contention",
                        "--vehicles=" + vehicles,
                        "--seconds=1",
                        "--capture=" + capture,
                        "--otherBytes=" + otherBytes,
                        "--RngRun=" + run)
                .strip()
                .replaceAll("\\s+", ",");
        String name = "ns3-contention-" + vehicles + (capture ? "-capture" : "")
                + (otherBytes == 300 ? "" : "-two-lengths") + ".csv";
        if (Files.exists(REFERENCE.resolve(name)) && !"all".equals(System.getenv("V2VFADE_CONTENTION"))) {
            List<String> stored = Files.readAllLines(REFERENCE.resolve(name));
            if (stored.size() == runs + 1 && stored.get(1).equals(simulate.apply(1))) {
                return stored.subList(1, stored.size());
            }
        }
        List<String> lines =
                IntStream.rangeClosed(1, runs).parallel().mapToObj(simulate).toList();
        String header = IntStream.rangeClosed(1, 10)
                .mapToObj(bin -> "attempts_to_" + 100 * bin + "_m,received_to_" + 100 * bin + "_m")
                .collect(Collectors.joining(","));
        Programs.write(Programs.BUILD.resolve(name), header + "\n" + String.join("\n", lines) + "\n");
        return lines;
    }

    @ParameterizedTest
    @CsvSource({
        "100, 32, false, 300, 0.013",
        "200, 12, false, 300, 0.013",
        "200, 12, true, 300, 0.013",
        "100, 24, false, 1000, 0.02"
    })
    void receptionAgreesInEveryBinUpToAKilometre(
            int vehicles, int runs, boolean capture, int otherBytes, double documented, @TempDir Path folder)
            throws IOException {
        List<String> outputs = ns3(vehicles, runs, capture, otherBytes);
        double[] theirs = IntStream.range(0, 10)
                .mapToDouble(bin -> total(outputs, bin, 1) / total(outputs, bin, 0))
                .toArray();
        String scenario = """
                duration: 1 s
                replications: 100
                channel: {model: nakagami, m: 1}
                radio: {error-model: nist}
                traffic: {jitter: 0 s}
                network: {highway: {vehicles: %d, length: 2 km, speed: 0 m/s, ring: false}, mac: edca, range: 1 km,
                  path-loss: free-space, shadowing: false, lock-threshold: 4 dB, capture: %s,
                  classes: {other: {share: 50 %%, size: %d B}}}
                """.formatted(vehicles, capture ? "6 dB" : "off", otherBytes);
        double[] attempts = ReferenceHost.run(folder, scenario, "prr.csv", "attempts");
        double[] received = ReferenceHost.column(folder.resolve("prr.csv"), "received");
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
        Programs.figure(
                "PRR less ns-3's with %d vehicles%s %+.3f to %+.3f",
                vehicles,
                capture ? " and capture" : otherBytes == 300 ? "" : " and two lengths",
                gap.getMin(),
                gap.getMax());
    }

    private static double total(List<String> outputs, int bin, int column) {
        return outputs.stream()
                .mapToDouble(line -> Double.parseDouble(line.split(",")[2 * bin + column]))
                .sum();
    }
}
