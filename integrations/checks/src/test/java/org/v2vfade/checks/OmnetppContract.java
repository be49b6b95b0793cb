package org.v2vfade.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What Veins and INET share. Every run has an address space of 1 GB, in which a JVM would not start. */
abstract class OmnetppContract extends HostContract {
    static final Path HOST = Path.of(System.getProperty("v2vfade.host", ""));

    /** More lines for omnetpp.ini, which come before the usual ones. */
    final List<String> settings = new ArrayList<>();

    /** Whether the model "none" is named to our adapter. Otherwise it stands for the host's own path loss alone. */
    boolean noneIsOurs;

    private Map<String, String> environment = Map.of();
    private String runs = "0";

    abstract Path adapter();

    abstract String nedPath();

    /** How many random numbers the host has drawn by the time that it starts our adapter. */
    abstract int drawsBeforeOurs();

    abstract String configuration(Setup setup);

    @Override
    Programs.Result launch(Setup setup, Path script) {
        Programs.write(
                folder.resolve("omnetpp.ini"),
                "include " + adapter().resolve("checks/omnetpp.ini") + "\n[Config Check]\nrepeat = 2\nseed-set = "
                        + setup.run
                        + "\n*.player.script = \"" + script + "\"\n" + String.join("\n", settings) + "\n"
                        + configuration(setup));
        Programs.Result result = Programs.run(
                folder,
                environment,
                List.of("bash", "-c", "ulimit -v 1048576; exec \"$@\"", "-", "opp_run", "-u", "Cmdenv", "-c", "Check"),
                List.of(
                        "-r",
                        runs,
                        "-l",
                        Programs.BUILD.resolve("play"),
                        "-n",
                        adapter().resolve("checks") + ":" + nedPath()),
                "--output-scalar-file=" + folder.resolve("results.sca"),
                "--output-vector-file=" + folder.resolve("results.vec"),
                "--cmdenv-status-frequency=1000s");
        String seed = results("results.sca")
                .filter(line -> line.contains(" v2vfadeSeed "))
                .map(line -> "\n@seed " + line.substring(line.lastIndexOf(' ') + 1))
                .findFirst()
                .orElse("");
        return new Programs.Result(result.exit(), result.text() + seed);
    }

    @Override
    double growth(Setup setup, int vehicles) {
        environment =
                Map.of("LD_PRELOAD", Programs.BUILD.resolve("requested-heap.so").toString());
        return super.growth(setup, vehicles);
    }

    /** Turns the statistics on with the lines from the host's page. */
    void recordGains() {
        settings.add(Programs.snippet(adapter().getFileName() + ".md", "## Record the gains", "ini"));
        settings.add("**.v2vfade*.statistic-recording = true");
    }

    /** The last run's values of one statistic, from every module, in order of time. */
    List<Double> recorded(String statistic) {
        List<String[]> lines =
                results("results.vec").map(line -> line.split("\\s+")).toList();
        List<String> vectors = lines.stream()
                .filter(words -> words[0].equals("vector") && words[3].equals(statistic + ":vector"))
                .map(words -> words[1])
                .toList();
        return lines.stream()
                .filter(words -> vectors.contains(words[0]))
                .sorted(Comparator.comparingDouble(words -> Double.parseDouble(words[2])))
                .map(words -> Double.valueOf(words[3]))
                .toList();
    }

    private Stream<String> results(String name) {
        try {
            Path file = folder.resolve(name);
            return Files.exists(file) ? Files.readAllLines(file).stream() : Stream.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void gainsAreRecordedWithTheirLinksOnlyOnRequest() {
        settings.add("**.v2vfade*.statistic-recording = true\n**.v2vfade*.vector-recording = true");
        play(new Setup(), crossing());
        assertThat(recorded("v2vfadeGain")).isEmpty();
        assertThat(results("results.sca")).noneMatch(line -> line.matches(".* v2vfade(Gain|Power|Id).*"));

        recordGains();
        Transcript host = play(new Setup(), crossing());
        List<Double> gains = recorded("v2vfadeGain");
        List<Double> powers = recorded("v2vfadePower");
        List<Double> senders = recorded("v2vfadeSender");
        List<Double> receivers = recorded("v2vfadeReceiver");
        assertThat(gains).hasSize(200);
        for (int i = 0; i < gains.size(); i++) {
            Transcript.Frame frame = host.frames.get(i);
            assertThat(gains.get(i)).isCloseTo(frame.dbm + 60, within(1e-9));
            assertThat(10 * Math.log10(powers.get(i))).isCloseTo(frame.dbm + 60, within(1e-9));
            assertThat(senders.get(i)).isEqualTo(frame.from);
            assertThat(receivers.get(i)).isEqualTo(frame.to);
        }
        assertThat(results("results.sca"))
                .anyMatch(line -> line.matches("scalar Play.car1.* v2vfadeId " + host.ids.get(1)));
    }

    /** B's gains in decibels average -5 dB, and its power has a variance under 3. */
    @Test
    void thePagesHistogramHasAMeanOfOne() {
        settings.add(Programs.snippet(adapter().getFileName() + ".md", "histogram", "ini"));
        settings.add("**.v2vfade*.statistic-recording = true");
        Script script = new Script()
                .smoothly(0, TURNING)
                .smoothly(1, ONCOMING)
                .sends(0, Script.SECOND, 10 * Script.MILLISECOND, 2000);
        play(new Setup().model("cascaded-b", Map.of()), script);
        assertThat(results("results.sca").filter(line -> line.matches("field mean [^-n].*")))
                .singleElement()
                .satisfies(line -> assertThat(Double.parseDouble(line.split(" ")[2]))
                        .isCloseTo(1, within(4 * Math.sqrt(3 / 2000.0))));
    }

    @Test
    void movingScatterersAndTheDoubleRingEqualJava() {
        for (String model : List.of("cascaded-d", "double-ring")) {
            Setup setup = new Setup().model(model, Map.of("k", "2", "scatterer-speed", "5 m/s"));
            assertThat(worstError(setup, play(setup, crossing()), TURNING, ONCOMING, false))
                    .isLessThan(1e-9);
        }
    }

    /** Seed set 1 seeds the Mersenne Twister with 1. These are the first numbers from C++'s std::mt19937(1). */
    @Test
    void theSeedIsTheOneThatReleasedVersionsDrew() {
        long[] numbers = {1_791_095_845L, 4_282_876_139L, 3_093_770_124L};
        long expected = (numbers[drawsBeforeOurs()] & 0x1FFFFF) << 21 | numbers[drawsBeforeOurs() + 1] & 0x1FFFFF;
        assertThat(play(new Setup(), crossing()).seed).isEqualTo(expected);
    }

    /** The player ends by printing the generator's next number, which any extra draw would change. */
    void assertNoneLeavesTheHostsDrawsAlone() {
        Setup setup = new Setup().model("none", Map.of());
        noneIsOurs = true;
        String ours = nextRandomNumber(setup);
        noneIsOurs = false;
        assertThat(ours).isEqualTo(nextRandomNumber(setup));
    }

    private String nextRandomNumber(Setup setup) {
        return play(setup, crossing()).lines.stream()
                .filter(line -> line.startsWith("@random"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aGermanLocaleChangesNothing() {
        Setup setup = new Setup().model("cascaded-d", Map.of("k", "0.4")).level(-88, 0);
        List<String> usual = play(setup, crossing()).lines;
        environment = Programs.german();
        assertThat(play(setup, crossing()).lines).hasSizeGreaterThan(200).isEqualTo(usual);
        Programs.figure("the same under de_DE");
    }

    @Test
    void aRunIsTheSameWhenItIsNotItsProcesssFirst() {
        List<Double> alone = play(new Setup(), crossing()).frames.stream()
                .map(frame -> frame.dbm)
                .toList();
        runs = "0,1";
        assertThat(play(new Setup(), crossing()).frames.subList(200, 400))
                .extracting(frame -> frame.dbm)
                .isEqualTo(alone);
    }

    @Test
    void theExampleShowsFadingCostingRange() {
        Shares received = lastRowOfTheExample(adapter(), HOST);
        assertThat(received.b()).isBetween(0.25, 0.45);
        assertThat(received.d()).isBetween(0.45, 0.65);
    }
}
