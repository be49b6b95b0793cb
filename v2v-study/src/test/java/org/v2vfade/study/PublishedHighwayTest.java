package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.v2vfade.fixtures.Project;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Row;
import org.v2vfade.fixtures.Studies;

/**
 * The sample against Sepulcre et al.'s curves. The project does not ship those: {@code -Dv2vfade.published} names their
 * table.
 */
@EnabledIfSystemProperty(named = "v2vfade.published", matches = ".+")
class PublishedHighwayTest {
    @TempDir
    Path folder;

    static List<Row> settings() throws IOException {
        return Results.table(Path.of(System.getProperty("v2vfade.published")));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("settings")
    void belowHalfLoadTheCurveIsWithinThreePointsOfTheirs(Row theirs) throws IOException {
        Path out = Studies.run(
                folder,
                Study.load(Project.SAMPLES.resolve("published-highway.yaml"))
                        .with("replications=4")
                        .with("network.bin=12.5 m")
                        .with("network.range=512.5 m")
                        .with("network.highway.density", theirs.text("vehicles_per_km") + " /km")
                        .with("radio.rate", theirs.text("rate_mbps") + " Mb/s")
                        .with("radio.tx-power", theirs.text("tx_dbm") + " dBm")
                        .with("traffic.interval", theirs.text("packets_per_s") + " Hz")
                        .with("traffic.size", theirs.number("payload_bytes") + 30 + " B"));
        List<Row> bins = Results.table(out.resolve("prr.csv"));
        // Each of their points is compared with our two bins on either side of it.
        double points = IntStream.rangeClosed(0, 20)
                        .mapToDouble(i -> Math.abs(ratio(bins.subList(Math.max(0, 2 * i - 1), 2 * i + 1))
                                - theirs.number("prr_" + 25 * i + "_m")))
                        .average()
                        .orElseThrow()
                * 100;
        System.out.printf(
                Locale.ROOT,
                "Their busy ratio %s, ours %.3f; the curves differ by %.1f points%n",
                theirs.text("cbr"),
                Results.summary(out).number("cbr_etsi"),
                points);
        assumeTrue(theirs.number("cbr") < 0.5);
        assertThat(points).isLessThan(3);
    }

    private static double ratio(List<Row> bins) {
        return bins.stream().mapToDouble(bin -> bin.number("received")).sum()
                / bins.stream().mapToDouble(bin -> bin.number("attempts")).sum();
    }
}
