package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.scenario.Plan;
import org.v2vfade.scenario.ScenarioText;
import org.v2vfade.scenario.StudyInput;
import org.v2vfade.study.estimate.Summary;
import org.v2vfade.study.files.Staging;
import org.v2vfade.study.results.Findings;
import org.v2vfade.study.results.ResultsFolder;

class StudyTest {
    private static final String SWEEP = """
            replications: 6
            link: {mean-snr: 12 dB}
            sweep:
              channel: [cascaded-b, {model: cascaded-d, k: 3}]
            """;
    private static final String ENDLESS = "channel: cascaded-d\nduration: 1e7 s\ntraffic: {interval: 1 ms}\nlink: {}";

    @TempDir
    Path folder;

    /** Its power is 1 in even seconds and 0 in odd ones. */
    private record Blinking(String name) implements ChannelProvider {
        @Override
        public String description() {
            return "On and off.";
        }

        @Override
        public int apiVersion() {
            return API_VERSION;
        }

        @Override
        public ChannelModel create(ChannelSettings settings) {
            return (query, gain) -> gain.set(1 - query.timeNanos() / 1_000_000_000 % 2, 0);
        }
    }

    /** Under Rayleigh fading a threshold is missed with chance 1 - exp(-threshold / mean). */
    @Test
    void aFileWithOverridesGivesTheClosedForm() throws IOException {
        Path file = Files.writeString(
                folder.resolve("s.yaml"), "channel: nakagami\nradio: {error-model: threshold}\nlink: {}");
        Study study = Study.load(file).with("channel.m", "1").with("replications=200");
        Files.delete(file);
        PointResult point = study.with("link.mean-snr", "17 dB").run().points().get(0);
        double truth = -Math.expm1(-0.1);
        assertThat(point.attempts()).isEqualTo(20_000);
        assertThat(point.errorRate().value())
                .isEqualTo(1 - point.received() / 20_000.0, within(1e-15))
                .isCloseTo(truth, within(4 * Math.sqrt(truth / 20_000)));
        assertThat(point.errorRate().value())
                .isStrictlyBetween(point.errorRate().low(), point.errorRate().high());
        assertThat(point.theoryErrorRate().orElseThrow()).isCloseTo(truth, within(1e-6));
        assertThat(study.check()).contains("mean SNR 20 dB");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aProviderMayBeAnObject() {
        Study study =
                Study.parse("channel: blinking\nreplications: 2\nlink: {}").provider(new Blinking("blinking"));
        PointResult point = study.run().points().get(0);
        assertThat(point.lost()).containsEntry("weak", 100L).containsEntry("busy", 0L);
        assertThat(point.metric("burst_mean").value()).isEqualTo(10);
        assertThatThrownBy(() -> point.metric("burst")).hasMessageContaining("burst_mean");
        assertThatThrownBy(study.provider(new Blinking("none"))::run)
                .isInstanceOf(StudyException.class)
                .hasMessageContaining("doubled");
        assertThatThrownBy(study.saveTo(folder).resume(true)::run).hasMessageContaining("put it in a jar");
    }

    @Test
    void aMistakeCarriesItsFileAndLine() throws IOException {
        Path file = Files.writeString(folder.resolve("s.yaml"), "channel: none\nnetwork:\n  trace: t.csv\n");
        Path trace = Files.writeString(folder.resolve("t.csv"), "time,id,x,y\n0,a,0,0\n1,a,5,0\n2,a,oops,0\n");
        assertMistake(Study.load(file), Optional.of(trace), 4, "oops");
        Files.delete(trace);
        assertMistake(Study.load(file), Optional.of(file), 3, "no such file");
        assertMistake(Study.parse("channel: none\nlink: {mean-snr: 5}"), Optional.empty(), 2, "needs a unit");
        assertMistake(
                Study.parse(SWEEP).with("link.sped", "1 m/s"),
                Optional.empty(),
                0,
                "with(link.sped, 1 m/s): unknown key");
        assertThatThrownBy(() -> Study.load(trace))
                .isInstanceOfSatisfying(
                        StudyException.class, e -> assertThat(e.file()).contains(trace));
    }

    private static void assertMistake(Study study, Optional<Path> file, int line, String cause) {
        assertThatThrownBy(study::run)
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        StudyException.class,
                        e -> assertThat(List.of(e.file(), e.line(), e.isBadInput()))
                                .containsExactly(file, (long) line, true));
    }

    /** More replications than wait in memory at once. */
    @Test
    void memoryAFolderAndSharesGiveTheSameTables() throws IOException {
        Study study = Study.parse(SWEEP).with("replications", "2100").with("duration", "0.3 s");
        study.threads(3).run().writeTables(folder.resolve("memory"));
        study.threads(1).saveTo(folder.resolve("saved")).run();
        study.saveTo(folder.resolve("shares")).runShare(1, 2);
        study.saveTo(folder.resolve("shares")).runShare(2, 2);
        Merge.of(List.of(folder.resolve("shares"))).into(folder.resolve("merged"));
        for (String table : List.of("summary.csv", "bursts.csv", "pir.csv", "comparisons.csv")) {
            assertThat(folder.resolve("memory").resolve(table))
                    .hasSameBinaryContentAs(folder.resolve("saved").resolve(table))
                    .hasSameBinaryContentAs(folder.resolve("merged").resolve(table));
        }
    }

    @Test
    void writingKeepsUsersFilesAndSavedPackets() throws IOException {
        StudyResult result = Study.parse(SWEEP).saveTo(folder).packets(true).run();
        result.writeTables(folder);
        assertThat(folder.resolve("packets.csv")).exists();
        Path theirs =
                Files.writeString(Files.createDirectory(folder.resolve("other")).resolve("summary.csv"), "mine");
        assertThatThrownBy(() -> result.writeTables(theirs.getParent())).isInstanceOf(StudyException.class);
        assertThat(theirs).hasContent("mine");
        assertThatThrownBy(result::reportHtml).hasMessageContaining("v2v-report");
    }

    @Test
    void aFileThatAppearsWhileOthersAreStagedIsKept() throws IOException {
        try (Staging staging = new Staging(folder)) {
            Files.writeString(staging.file("summary.csv"), "ours");
            Files.writeString(folder.resolve("summary.csv"), "mine");
            assertThatThrownBy(staging::publish).hasMessageContaining("not as v2vfade wrote it");
        }
        assertThat(folder.resolve("summary.csv")).hasContent("mine");
    }

    @Test
    void progressRisesToOne() {
        List<Double> shares = new ArrayList<>();
        Study.parse(SWEEP).onProgress(shares::add).run();
        assertThat(shares).isSorted().startsWith(0.0).endsWith(1.0).hasSizeGreaterThan(12);
    }

    @Test
    @Timeout(60)
    void aRunCanBeCancelledOrInterrupted() {
        AtomicInteger asked = new AtomicInteger();
        assertThatThrownBy(
                        Study.parse(ENDLESS).saveTo(folder.resolve("out")).cancelWhen(() -> asked.incrementAndGet() > 3)
                                ::run)
                .isInstanceOf(CancellationException.class);
        assertThat(folder).isEmptyDirectory();
        Thread caller = Thread.currentThread();
        AtomicBoolean once = new AtomicBoolean();
        assertThatThrownBy(Study.parse(ENDLESS).onProgress(share -> {
                    if (share > 0 && !once.getAndSet(true)) {
                        caller.interrupt();
                    }
                })::run)
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void channelsAreComparedWithTheFirstAtEachOtherValue() {
        StudyResult result =
                Study.parse(SWEEP).with("sweep.link.mean-snr", "[10 dB, 20 dB]").run();
        List<PointResult> points = result.points();
        assertThat(points.get(3).labels())
                .containsExactly(
                        Map.entry("channel", "{model: cascaded-d, k: 3}"), Map.entry("link.mean-snr", "20 dB"));
        assertThat(result.comparisons())
                .extracting(Comparison::point, Comparison::baseline)
                .containsExactly(tuple(points.get(2), points.get(0)), tuple(points.get(3), points.get(1)));
        Comparison first = result.comparisons().get(0);
        assertThat(first.difference().value())
                .isCloseTo((points.get(0).received() - points.get(2).received()) / 600.0, within(1e-12));
        assertThat(first.ratio().value())
                .isCloseTo(
                        (600.0 - points.get(2).received())
                                / (600 - points.get(0).received()),
                        within(1e-12));
        assertThat(result.toString()).contains("cascaded-d, k = 3").doesNotContain("{");
    }

    /** Independent runs would give an interval 1.4 times as wide as each one's own. */
    @Test
    void sharedSeedsMakeADifferenceFarMorePrecise() {
        Comparison pair = Study.parse(
                        "channel: cascaded-d\nreplications: 100\nlink: {mean-snr: 12 dB}\nsweep: {channel.k: [1, 1.05]}")
                .run()
                .comparisons()
                .get(0);
        assertThat(pair.difference().high() - pair.difference().low())
                .isLessThan((pair.point().errorRate().high()
                                - pair.point().errorRate().low())
                        / 2);
        assertThat(pair.ratio().high()).isLessThan(1);
    }

    /** With no loss, the bound is 3.689 fades in 10,000 packets. A fade is one packet, ten, or a whole replication. */
    @ParameterizedTest
    @CsvSource({"100 Hz, 1", "1 Hz, 10", "0 Hz, 1000"})
    void noLossHasATightBoundOnlyWherePacketsAreIndependent(String doppler, int packets) {
        Study study = Study.parse(
                "channel: {model: cascaded-d, k: 100, scatterer-speed: 0 m/s}\nreplications: 10\nduration: 100 s\nlink: {mean-snr: 60 dB}");
        assertThat(study.with("link.rx-doppler", doppler)
                        .run()
                        .points()
                        .get(0)
                        .errorRate()
                        .high())
                .isCloseTo(3.689e-4 * packets, within(1e-9));
    }

    @Test
    void aFaultInTheReportCostsNoTable() throws IOException {
        Plan plan = new StudyInput(ScenarioText.of(SWEEP), List.of(), List.of(), List.of()).read();
        Findings findings = Findings.of(
                plan,
                plan.points().stream()
                        .map(point -> new Summary(point.scenario(), point.traits(), false))
                        .toList());
        List<String> warnings = new ArrayList<>();
        try (Staging staging = new Staging(folder)) {
            ResultsFolder.stageTables(findings, staging);
            ResultsFolder.tryToStageReport(
                    findings,
                    (all, figures, warn) -> {
                        throw new OutOfMemoryError("charts");
                    },
                    staging,
                    warnings::add);
            ResultsFolder.publish(plan, staging, 1, false);
        }
        assertThat(warnings).singleElement().asString().contains("report.html could not be made");
        assertThat(folder).isDirectoryContaining("glob:**summary.csv").isDirectoryNotContaining("glob:**.html");
    }
}
