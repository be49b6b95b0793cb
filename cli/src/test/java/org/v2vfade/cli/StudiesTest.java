package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.study.scenario.StudyInput;

class StudiesTest {
    @TempDir
    Path folder;

    private List<Tool.Row> packets(String scenario) throws IOException {
        return Tool.table(Tool.run(folder, scenario, "--packets").resolve("packets.csv"));
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "15, 0.3", "30, 0.2", "10, 0.5"})
    void camIntervalsFollowTheSpeed(int speed, double seconds) throws IOException {
        for (String setting : List.of(
                "link: {tx-speed: %d m/s}",
                "network: {vehicles: [{position: [0 m, 0 m], speed: %d m/s}, {position: [0 m, 9 m], speed: %<d m/s}]}")) {
            Tool.Row summary = Tool.summary(
                    Tool.run(folder, "channel: none\ntraffic: {interval: cam}\n" + setting.formatted(speed)));
            assertThat(summary.number("pir_mean_s")).isCloseTo(seconds, within(1e-9));
            assertThat(summary.number("pir_p99_s")).isCloseTo(seconds, within(1e-9));
        }
    }

    /** The stop is a change of speed. Three more messages follow at that interval, and then one a second. */
    @Test
    void camSlowsDownThreeMessagesAfterAStop() throws IOException {
        double[] times = packets("""
                duration: 6 s
                channel: none
                traffic: {interval: cam}
                network: {vehicles: [{id: a, position: [0 m, 0 m], speed: 50 m/s, waypoints: [[100 m, 0 m]]}, {position: [0 m, 9 m]}]}
                """).stream()
                .filter(row -> row.text("tx").equals("a") && row.number("time_s") >= 2)
                .mapToDouble(row -> row.number("time_s"))
                .toArray();
        assertThat(IntStream.range(1, 6)
                        .mapToDouble(i -> times[i] - times[i - 1])
                        .toArray())
                .containsExactly(new double[] {0.1, 0.1, 0.1, 1, 1}, within(1e-9));
    }

    /**
     * Fades last about 20 packets. The true rate is envelope.csv's at -3 dB, and 128 sinusoids are within 0.2 % of it.
     */
    @ParameterizedTest
    @CsvSource({"1, 100 s", "10, 10 s"})
    void theIntervalCoversTheTrueRateOfASlowLink(int replications, String duration) throws IOException {
        List<Tool.Row> rows = Tool.table(Tool.run(folder, """
                duration: %s
                replications: %d
                channel: {model: cascaded-b, sinusoids: 128}
                radio: {error-model: threshold, threshold: 7 dB}
                traffic: {interval: 20 ms}
                link: {tx-doppler: 1.5 Hz, rx-doppler: 1 Hz, mean-snr: 10 dB}
                sweep: {seed: %s}
                """.formatted(
                                duration,
                                replications,
                                IntStream.rangeClosed(1, 200).boxed().toList()))
                .resolve("summary.csv"));
        long covered = rows.stream()
                .filter(row -> row.number("per_low") <= 0.556225 && 0.556225 <= row.number("per_high"))
                .count();
        System.out.println("With " + replications + " replications the interval covers the true rate for " + covered
                + " of 200 seeds");
        assertThat(covered).isBetween(180L, 198L);
    }

    @Test
    void slowFadingLosesAsManyPacketsInLongerBurstsAndTheReportSaysSo() throws IOException {
        Tool.ok("run", Tool.SAMPLES.resolve("bursts.yaml"), "--out", folder);
        List<Tool.Row> rows = Tool.table(folder.resolve("summary.csv"));
        assertThat(rows.get(1).number("per_theory")).isCloseTo(rows.get(0).number("per_theory"), withinPercentage(3));
        // Independent losses have geometric bursts and gaps. The tolerances are two half-widths of the run's own
        // intervals.
        double geometric = 1 / (1 - rows.get(0).number("per_theory"));
        assertThat(rows.get(0).number("burst_mean"))
                .isCloseTo(
                        geometric,
                        within(rows.get(0).number("burst_mean_high")
                                - rows.get(0).number("burst_mean_low")));
        assertThat(rows.get(0).number("pir_mean_s"))
                .isCloseTo(
                        0.01 * geometric,
                        within(rows.get(0).number("pir_mean_high_s")
                                - rows.get(0).number("pir_mean_low_s")));
        assertThat(rows.get(1).number("burst_mean_low")).isGreaterThan(3 * geometric);
        assertThat(Files.readString(folder.resolve("report.html")))
                .containsPattern("Losses come in bursts of [\\d.]+ packets on average, against 1\\.\\d")
                .contains("Loss bursts");
    }

    /** Vehicles pass in and out of range. The expected figures are counted here from the packets. */
    @Test
    void burstsAndGapsMatchARecountOfThePackets() throws IOException {
        Path out = Tool.run(
                folder,
                "duration: 30 s\nchannel: cascaded-b\nradio: {tx-power: 5 dBm}\nnetwork: {highway: {length: 1 km, vehicles: 12}, range: 150 m}",
                "--packets");
        Map<Long, Long> bursts = new TreeMap<>();
        List<Double> gaps = new ArrayList<>();
        for (List<Tool.Row> link : Tool.table(out.resolve("packets.csv")).stream()
                .collect(Collectors.groupingBy(row -> row.text("tx") + ">" + row.text("rx")))
                .values()) {
            long run = 0;
            double success = Double.NaN;
            for (int i = 0; i < link.size(); i++) {
                double time = link.get(i).number("time_s");
                boolean received = link.get(i).text("received").equals("1");
                boolean leaves = i + 1 == link.size() || link.get(i + 1).number("time_s") - time > 0.15;
                run += received ? 0 : 1;
                if (run > 0 && (received || leaves)) {
                    bursts.merge(run, 1L, Long::sum);
                    run = 0;
                }
                if (received && !Double.isNaN(success)) {
                    gaps.add(time - success);
                }
                success = leaves ? Double.NaN : received ? time : success;
            }
        }
        assertThat(Tool.table(out.resolve("bursts.csv")).stream()
                        .collect(Collectors.toMap(
                                row -> (long) row.number("length_from"), row -> (long) row.number("bursts"))))
                .hasSizeGreaterThan(3)
                .isEqualTo(bursts);
        Collections.sort(gaps);
        assertThat(Tool.summary(out).number("pir_mean_s"))
                .isCloseTo(gaps.stream().mapToDouble(gap -> gap).average().orElseThrow(), within(1e-8));
        assertThat(Tool.summary(out).number("pir_p99_s"))
                .isCloseTo(gaps.get((int) Math.ceil(0.99 * gaps.size()) - 1), within(1e-8));
    }

    /** Rayleigh fading passes a threshold 90 % of the time at 9.773 dB above it, which free space gives at 465.8 m. */
    @Test
    void theRangeAtNinetyPercentMeetsItsClosedForm() throws IOException {
        Tool.Row summary = Tool.summary(
                Tool.run(
                        folder,
                        "replications: 10\nchannel: nakagami\nradio: {error-model: threshold}\nnetwork: {highway: {}, range: 700 m}"));
        assertThat(summary.number("range_90_m"))
                .isCloseTo(465.8, within(summary.number("range_90_high_m") - summary.number("range_90_low_m")));
        assertThat(summary.number("range_90_high_m") - summary.number("range_90_low_m"))
                .isLessThan(25);
    }

    @Test
    void aPrecisionAddsReplicationsUntilItIsMet() throws IOException {
        String study = "precision: 5 %\nchannel: cascaded-b\nlink: {}\nsweep: {link.mean-snr: [5 dB, 25 dB]}";
        Path out = Tool.run(folder, study, "--threads", 3);
        List<Tool.Row> rows = Tool.table(out.resolve("summary.csv"));
        assertThat(rows)
                .allSatisfy(row ->
                        assertThat(row.number("per_high") / row.number("per")).isLessThanOrEqualTo(1.05));
        assertThat(rows.get(1).number("replications"))
                .isGreaterThan(10 * rows.get(0).number("replications"));
        Tool.assertSameTables(Tool.run(folder, study, "--threads", 1), out);
        assertThat(Tool.ok("run", folder.resolve("scenario.yaml"), "--set", "max-replications=20", "--out", out)
                        .err())
                .contains("precision was not reached within 20");
    }

    /**
     * A frame is lost if it starts in a fade or meets one: about cdf + rate x time, by envelope.csv and crossings.csv
     * at -10 dB, over the 416 us that the samples span. That counts twice the frames that hold two fades, under 1 %
     * here.
     */
    @Test
    void fadingWithinAFrameAddsTheFadesThatItMeets() throws IOException {
        List<Tool.Row> rows = Tool.table(Tool.run(folder, """
                duration: 300 s
                replications: 100
                radio: {error-model: threshold, threshold: 0 dB}
                link: {mean-snr: 10 dB}
                sweep: {channel: [{model: cascaded-b, sinusoids: 64}, nakagami], radio.frame-fading: [true, false]}
                """).resolve("summary.csv"));
        assertThat(rows.get(0).number("per") - rows.get(1).number("per"))
                .isCloseTo(115.8 * 416e-6, within(0.01 * 0.28 + 5 * Math.sqrt(0.048 / 300_000)));
        assertThat(rows.get(0).text("per_theory")).isEmpty();
        assertThat(rows.get(2).text("per")).isEqualTo(rows.get(3).text("per"));
    }

    /**
     * With a K of a million, a line of sight does not fade. One block stands between the first and the last vehicle.
     */
    @Test
    void oneRunHasKOnOpenStreetsAndNoneRoundCorners() throws IOException {
        Files.writeString(folder.resolve("town.poly.xml"), """
                <additional>
                  <poly id="house" type="building.yes" shape="10,10 90,10 90,90 10,90"/>
                  <poly id="lawn" type="landuse" shape="20,-5 30,-5 30,5 20,5"/>
                </additional>
                """);
        List<Tool.Row> rows = packets("""
                channel: {model: cascaded-d, k: 1000000}
                network:
                  path-loss: urban
                  buildings: town.poly.xml
                  vehicles:
                    - {id: east, position: [60 m, 0 m], speed: 1 m/s}
                    - {id: corner, position: [0 m, 0 m]}
                    - {id: north, position: [0 m, 60 m], speed: 1 m/s, heading: 0 deg}
                """);
        Map<Boolean, List<Tool.Row>> open = rows.stream()
                .collect(Collectors.partitioningBy(row -> (row.text("tx") + row.text("rx")).contains("corner")));
        assertThat(open.get(true))
                .hasSize(400)
                .allSatisfy(row -> assertThat(row.number("gain_db")).isCloseTo(0, within(0.1)));
        assertThat(open.get(false))
                .anySatisfy(row -> assertThat(row.number("gain_db")).isLessThan(-10))
                .allSatisfy(row -> assertThat(row.number("snr_db") - row.number("gain_db"))
                        .isCloseTo(
                                118 - 36.85 - 30 * Math.log10(row.number("distance_m")) - 18.9 * Math.log10(5.9),
                                within(1e-9)));
    }

    @Test
    void shadowingAndBlockingAreReciprocal() throws IOException {
        Map<Set<String>, Set<String>> snrs = packets(
                        "duration: 1 s\nchannel: none\nnetwork: {grid: {vehicles: 12, speed: 0 m/s}, path-loss: urban, shadowing: true, range: 1 km}")
                .stream()
                .collect(Collectors.groupingBy(
                        row -> Set.of(row.text("tx"), row.text("rx")),
                        Collectors.mapping(row -> row.text("snr_db"), Collectors.toSet())));
        assertThat(snrs.values())
                .hasSize(66)
                .allSatisfy(values -> assertThat(values).hasSize(1));
    }

    @Test
    void contentionIsTheSameForAnyThreadCount() throws IOException {
        String study =
                "duration: 1 s\nreplications: 3\nchannel: cascaded-d\nradio: {frame-fading: true}\nnetwork: {grid: {vehicles: 60}, path-loss: urban, shadowing: true, mac: edca}";
        Path out = Tool.run(folder, study, "--packets", "--threads", 3);
        Tool.assertSameTables(Tool.run(folder, study, "--packets", "--threads", 1), out);
    }

    /** Each cause is worked out again from the frames' times and powers, by the rules in the docs. */
    @Test
    void everyLossHasTheCauseThatTheOtherFramesExplain() throws IOException {
        Path out = Tool.run(folder, """
                duration: 0.3 s
                channel: cascaded-d
                radio: {error-model: threshold}
                traffic: {interval: 10 ms}
                network: {highway: {length: 3 km, vehicles: 14}, mac: edca, range: 4 km}
                """, "--packets");
        List<Tool.Row> all = Tool.table(out.resolve("packets.csv"));
        Map<String, List<Tool.Row>> heard = all.stream().collect(Collectors.groupingBy(row -> row.text("rx")));
        Map<String, List<Tool.Row>> sent = all.stream().collect(Collectors.groupingBy(row -> row.text("tx")));
        heard.forEach((receiver, rows) -> {
            Map<Long, List<Tool.Row>> byStart =
                    rows.stream().collect(Collectors.groupingBy(StudiesTest::nanos, TreeMap::new, Collectors.toList()));
            long lockedUntil = 0;
            for (Map.Entry<Long, List<Tool.Row>> together : byStart.entrySet()) {
                long start = together.getKey();
                boolean deaf =
                        start < lockedUntil || sent.get(receiver).stream().anyMatch(own -> onAir(own, start));
                for (Tool.Row row : together.getValue()) {
                    boolean locks = !deaf && sinrDb(row, rows, start) >= 4;
                    boolean decodes = byStart.keySet().stream()
                            .filter(at -> onAir(row, at))
                            .allMatch(at -> sinrDb(row, rows, at) >= 7);
                    lockedUntil = locks ? start + 448_000 : lockedUntil;
                    assertThat(row.text("cause"))
                            .isEqualTo(
                                    row.number("snr_db") < 7
                                            ? "weak"
                                            : deaf ? "busy" : locks && decodes ? "" : "collision");
                }
            }
        });
        for (String cause : List.of("weak", "busy", "collision")) {
            assertThat(Tool.summary(out).number("lost_" + cause))
                    .isGreaterThan(20)
                    .isEqualTo(all.stream()
                            .filter(row -> row.text("cause").equals(cause))
                            .count());
        }
    }

    private static long nanos(Tool.Row row) {
        return Math.round(row.number("time_s") * 1e9);
    }

    private static boolean onAir(Tool.Row frame, long nanos) {
        return nanos >= nanos(frame) && nanos < nanos(frame) + 448_000;
    }

    private static double sinrDb(Tool.Row frame, List<Tool.Row> arrivals, long nanos) {
        double others = arrivals.stream()
                .filter(other -> other != frame && onAir(other, nanos))
                .mapToDouble(other -> Math.pow(10, other.number("snr_db") / 10))
                .sum();
        return frame.number("snr_db") - 10 * Math.log10(1 + others);
    }

    /**
     * With a K of a million, only a link behind a vehicle fades. At K = 1 its power is under -10 dB for 5.03 % of the
     * time.
     */
    @Test
    void aLinkBehindAVehicleHasAKOfOne() throws IOException {
        List<Tool.Row> rows = packets("""
                replications: 100
                channel: {model: cascaded-d, k: 1000000, sinusoids: 128}
                network:
                  path-loss: highway
                  range: 1 km
                  vehicles: [{position: [0 m, 0 m], speed: 30 m/s}, {position: [500 m, 0 m], speed: 30 m/s}]
                """);
        double clearDb = 118 - 32.4 - 20 * Math.log10(500 * 5.9);
        List<Tool.Row> behind = rows.stream()
                .filter(row -> row.number("snr_db") - row.number("gain_db") < clearDb - 1e-6)
                .toList();
        assertThat(behind.size()).isBetween(5000, 12_000);
        assertThat(behind.stream().filter(row -> row.number("gain_db") < -10).count() / (double) behind.size())
                .isCloseTo(0.0503, within(4 * Math.sqrt(0.1 / behind.size())));
        assertThat(rows.stream()
                        .filter(row -> Math.abs(row.number("gain_db")) < 0.1)
                        .count())
                .isGreaterThan(7000);
    }

    /**
     * A floor of -10 dB carries a frame 10.2 km in free space. The 30 km road has 600 vehicles, of which 2.7 are on the
     * air on average; the third or so of them that are further away add less than 0.1 times the noise each. A rise of
     * the noise by 10 % loses under 10 % more packets, since the Rayleigh outage is concave in it.
     */
    @Test
    void theInterferenceLeftOutStaysWithinItsBound() throws IOException {
        Path file = Tool.scenario(folder, """
                duration: 0.5 s
                replications: 4
                channel: nakagami
                network: {highway: {length: 30 km, vehicles: 600}, mac: edca, range: 1 km}
                sweep: {network.interference-floor: [-10 dB, -200 dB]}
                """);
        Network cut = (Network) StudyInput.of(file, List.of(), List.of())
                .read()
                .points()
                .get(0)
                .scenario()
                .topology();
        assertThat(cut.contention().reachMetres())
                .isCloseTo(Math.pow(10, (118 - 47.865 + 10) / 20), withinPercentage(0.05));
        List<Tool.Row> rows =
                Tool.table(Tool.run(folder, Files.readString(file)).resolve("summary.csv"));
        assertThat(rows.get(1).number("per") / rows.get(0).number("per")).isStrictlyBetween(1.0, 1.1);
    }

    /** The counts are this code's own, recorded as the promise that a seed makes. */
    @Test
    void aSeedKeepsItsResult() throws IOException {
        Path out = Tool.run(
                folder,
                "duration: 2 s\nchannel: cascaded-d\ntraffic: {interval: cam}\nnetwork: {grid: {vehicles: 80}, path-loss: urban, shadowing: true, mac: edca}");
        assertThat(Stream.of("attempts", "received", "lost_collision").map(Tool.summary(out)::text))
                .containsExactly("43214", "9184", "120");
    }

    @Test
    void usersTextStaysText() throws IOException {
        Path out = Tool.run(folder, """
                channel: cascaded-b
                network: {vehicles: [{id: '=1+1', position: [0 m, 0 m]}, {id: '<script>alert(2)</script>', position: [900 m, 0 m], speed: 9 m/s}], range: 2 km}
                sweep: {name: ['<script>alert(1)</script>', '@SUM(A1), "x"'], radio.tx-power: [-3 dBm]}
                """, "--packets");
        assertThat(Files.readString(out.resolve("report.html")))
                .doesNotContain("<script")
                .contains("&lt;script&gt;alert(1)", "&lt;script&gt;alert(2)");
        assertThat(Tool.table(out.resolve("packets.csv")))
                .extracting(row -> row.text("tx"))
                .contains("'=1+1");
        assertThat(Tool.table(out.resolve("summary.csv")).get(1).cells())
                .containsEntry("name", "'@SUM(A1), \"x\"")
                .containsEntry("radio.tx-power", "-3 dBm");
    }

    /** Runs when {@code -Dv2vfade.chromium} names the browser. A script of the test's own measures the page. */
    @ParameterizedTest
    @ValueSource(ints = {1280, 360})
    @EnabledIfSystemProperty(named = "v2vfade.chromium", matches = ".+")
    void theReportFitsADesktopAndAPhoneInChromium(int width) throws Exception {
        Tool.ok(
                "run",
                Tool.SAMPLES.resolve("urban-grid.yaml"),
                "--set",
                "duration=2 s",
                "--set",
                "name=<img src=x>",
                "--out",
                folder);
        assertThat(Files.readString(folder.resolve("report.html"))).doesNotContainPattern("(src|href)=\"");
        Path frame = Files.writeString(folder.resolve("frame.html"), """
                <iframe src="report.html" width="%d" onload="
                  const page = this.contentDocument, root = page.documentElement;
                  const drawn = [...page.querySelectorAll('svg')].filter(svg => svg.getBoundingClientRect().width > 300 && svg.getBBox().width > 0);
                  document.title = `overflow ${root.scrollWidth - root.clientWidth}, images ${page.images.length}, plots ${drawn.length}.`"></iframe>
                """.formatted(width));
        List<String> command = new ArrayList<>(List.of(
                System.getProperty("v2vfade.chromium"),
                "--headless",
                "--disable-gpu",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--allow-file-access-from-files",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                frame.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        Process browser = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(new String(browser.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .containsPattern("<title>overflow 0, images 0, plots [7-9]\\.");
        assertThat(browser.waitFor()).isZero();
    }
}
