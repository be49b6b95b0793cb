package org.v2vfade.report.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.fixtures.Heard;
import org.v2vfade.fixtures.PluginJar;
import org.v2vfade.fixtures.Project;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Studies;
import org.v2vfade.study.Merge;
import org.v2vfade.study.Study;
import org.v2vfade.study.StudyResult;

/** What a run's page says. */
class RunReportTest {
    @TempDir
    Path folder;

    @Test
    void aLinksReportComparesItsChannelsInPlainWordsAndHasNoEmptyColumns() throws IOException {
        Path out = Studies.run(
                folder,
                "replications: 20\nlink: {mean-snr: 15 dB}\nsweep: {channel: [{model: nakagami, m: 1}, {model: cascaded-b}]}");
        String page = Files.readString(out.resolve("report.html")).split("The scenario, with its defaults")[0];
        assertThat(page)
                .contains("Channel against channel", "percentage points", "nakagami, m &#x3D; 1")
                .doesNotContain("{model", "collision", "busy ratio");
    }

    @Test
    void channelsThatDifferLateInALongLabelStayApart() throws IOException {
        String stem = "{model: multiple-scattering, sinusoids: 16, los: 1, single: 1, double: 1, triple: ";
        Path out = Studies.run(folder, "link: {mean-snr: 5 dB}\nsweep: {channel: [" + stem + "0}, " + stem + "9}]}");
        assertThat(out.resolve("report.html"))
                .content()
                .containsPattern("Under [^%]*triple &#x3D; 9, .* under [^%]*triple &#x3D; 0, ")
                .contains(">triple = 0<", ">triple = 9<");
        String name = "x".repeat(47) + "🚗";
        out = Studies.run(
                folder, "channel: none\nlink: {}\nsweep: {name: [" + name + "a, " + name + "b, \"half \\ud83d\"]}");
        assertThat(out.resolve("report.html")).content().contains("x…x", "🚗a<", "🚗b<", "half \ufffd");
    }

    @Test
    void longBurstsAreSetAgainstThoseOfIndependentLosses() throws IOException {
        Study.load(Project.SAMPLES.resolve("bursts.yaml")).saveTo(folder).run();

        assertThat(Files.readString(folder.resolve("report.html")))
                .containsPattern("Losses come in bursts of [\\d.]+ packets on average, against 1\\.\\d")
                .contains("Loss bursts");
    }

    @Test
    void aLoneReplicationOnARoadIsSaidToHaveNoInterval() throws IOException {
        Studies.study(folder, "duration: 1 s\nchannel: cascaded-b\nnetwork: {highway: {}}")
                .saveTo(folder)
                .run();

        assertThat(folder.resolve("report.html"))
                .content()
                .contains("with no interval")
                .doesNotContain("NaN");
    }

    @Test
    void anOfdmReportSaysWhatAnIdealReceiverWouldSave() throws IOException {
        Path out = Studies.run(
                folder,
                "channel: cascaded-b\nmultipath: highway-nlos\nreplications: 4\nduration: 2 s\nradio: {error-model: ofdm, tx-power: 7.865 dBm}\n"
                        + "network: {vehicles: [{position: [0 m, 0 m], speed: 120 km/h}, {position: [100 m, 0 m], speed: 120 km/h}]}");

        assertThat(out.resolve("report.html"))
                .content()
                .contains("The channel over time and frequency", "Subcarriers: ", "ideal receiver would have avoided");
    }

    @Test
    void usersTextStaysText() throws IOException {
        Path out = Studies.run(folder, """
                channel: cascaded-b
                network: {vehicles: [{id: '=1+1', position: [0 m, 0 m]}, {id: '<script>alert(2)</script>', position: [900 m, 0 m], speed: 9 m/s}], range: 2 km}
                sweep: {name: ['<script>alert(1)</script>', '@SUM(A1), "x"'], radio.tx-power: [-3 dBm]}
                """);
        assertThat(Files.readString(out.resolve("report.html")))
                .doesNotContain("<script")
                .contains("&lt;script&gt;alert(1)", "&lt;script&gt;alert(2)");
    }

    @Test
    void aCharacterThatXmlForbidsBreaksNoFigure() throws Exception {
        Study.parse("channel: nakagami\nlink: {}\nsweep: {name: [\"a\\uFFFEb\", \"c\\uFFFFd\"]}")
                .figures(true)
                .saveTo(folder)
                .run();

        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(folder.resolve("figure-per.svg").toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains("a?b", "c?d");
    }

    /** The close-up asks for gains between the packets, which this model does not have. */
    @Test
    void aFaultBetweenThePacketsCostsNoResult() throws IOException {
        Path jar = PluginJar.build(folder, """
                return (query, gain) -> {
                    first = first < 0 ? query.timeNanos() : first;
                    gain.set((query.timeNanos() - first) % 100_000_000 == 0 ? 1 : Double.NaN, 0);
                }; }
                long first = -1; {
                """);
        Studies.study(folder, "channel: custom\nradio: {error-model: nist}\nlink: {}")
                .plugin(jar)
                .saveTo(folder)
                .run();
        assertThat(Results.summary(folder).text("attempts")).isEqualTo("100");
        assertThat(folder.resolve("report.html")).content().contains("Packet error rate");
    }

    @Test
    void aStrangersPageStopsARunBeforeAnyWork() throws IOException {
        Path page = Files.writeString(folder.resolve("report.html"), "<p>My own page");
        Heard heard = new Heard();
        Study study = Studies.study(
                folder, "duration: 1e9 s\nchannel: none\nnetwork: {highway: {vehicles: 2, length: 10 m}}");
        assertThat(Studies.refusal(study.listener(heard).saveTo(folder)::run)).contains("cannot write", "report.html");
        assertThat(heard.results()).isEmpty();
        assertThat(page).hasContent("<p>My own page");
    }

    @Test
    void anyFigureThatTheUserHasEditedStopsARunBeforeAnyWork() throws IOException {
        Study study = Study.parse(
                        "duration: 0.3 s\nreplications: 2\ntraffic: {deadline: 10 ms}\nradio: {error-model: ofdm}\n"
                                + "network: {highway: {vehicles: 4, length: 300 m}}\nsweep: {channel: [double-ring, cascaded-d]}")
                .figures(true)
                .saveTo(folder);
        study.run();
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> figures = files.filter(
                            file -> file.getFileName().toString().startsWith("figure-"))
                    .toList();
            assertThat(figures)
                    .contains(folder.resolve("figure-spectrum-1.svg"), folder.resolve("figure-blackout.csv"));
            for (Path figure : figures) {
                byte[] written = Files.readAllBytes(figure);
                Files.writeString(figure, "series,mine\n");
                Heard heard = new Heard();
                assertThat(Studies.refusal(study.listener(heard)::run)).contains("cannot write " + figure);
                assertThat(heard.results()).isEmpty();
                Files.write(figure, written);
            }
        }
    }

    @Test
    void aRatioNearOneKeepsTheDigitsThatTellItFromItsEnds() throws IOException {
        String page = Study.parse(
                        "replications: 40\nchannel: cascaded-d\nlink: {mean-snr: 4 dB}\nsweep: {channel.k: [3, 3.01]}")
                .run()
                .reportHtml();
        assertThat(page)
                .containsPattern("the ratio [\\d.]+ \\((0\\.99|1\\.00)\\d+ to (0\\.99|1\\.00)\\d+\\)")
                .contains("age difference");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "duration: 8 s\nchannel: {model: cascaded-d, k: 1}\nnetwork: {trace: town.gz, path-loss: urban-nlos}\nsweep: {replications: [1, 4, 2]}",
                "radio: {error-model: ofdm}\nmultipath: highway-los\nchannel: cascaded-d\nduration: 0.3 s\nreplications: 4\n"
                        + "traffic: {interval: 10 ms, size: 100 B}\nnetwork: {highway: {vehicles: 10, length: 3 km}, mac: edca, range: 1 km}"
            })
    void mergedShardsGiveTheWholeRunsPageEvenWithTheScenarioGone(String scenario) throws IOException {
        Files.copy(Project.SAMPLES.resolve("town.fcd.xml.gz"), folder.resolve("town.gz"));
        Study study = Studies.study(folder, scenario);
        Path whole = Studies.run(folder, study);
        for (int shard = 1; shard <= 3; shard++) {
            study.saveTo(folder.resolve("shards")).runShare(shard, 3);
        }
        Files.delete(folder.resolve("scenario.yaml"));
        Files.delete(folder.resolve("town.gz"));
        Merge.of(List.of(folder.resolve("shards"))).into(folder.resolve("merged"));
        assertThat(folder.resolve("merged/report.html")).hasSameBinaryContentAs(whole.resolve("report.html"));
    }

    @Test
    void figuresAreWrittenWithTheirTablesAndShowOneLinkUnderEveryChannel() throws IOException {
        Study study = Study.parse(
                        "duration: 1 s\nreplications: 5\nnetwork: {highway: {vehicles: 20}, mac: edca}\nsweep: {channel: [double-ring, cascaded-d]}")
                .saveTo(folder);
        StudyResult result = study.figures(true).run();
        String page = Files.readString(folder.resolve("report.html"));
        assertThat(page).contains("mean age of information", "never heard").doesNotContain(">Simulation<");
        assertThat(Pattern.compile("From \\d+ to \\d+ in")
                        .matcher(page)
                        .results()
                        .map(MatchResult::group)
                        .toList())
                .hasSizeGreaterThan(1)
                .containsOnly(Pattern.compile("From \\d+ to \\d+ in")
                        .matcher(page)
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group());
        assertThat(folder.resolve("figure-age.svg"))
                .content()
                .startsWith("<svg")
                .contains("xmlns=");
        assertThat(Results.table(folder.resolve("figure-per.csv")).get(1).number("high"))
                .isEqualTo(result.points().get(1).errorRate().high());
        study.with("network.range=5 km").with("output.close-up=[7, 3]").run();
        assertThat(folder.resolve("report.html")).content().contains("From 7 to 3 in");
        assertThat(folder.resolve("figure-age.svg")).doesNotExist();
    }
}
