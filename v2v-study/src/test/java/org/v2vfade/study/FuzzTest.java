package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.v2vfade.fixtures.Studies;
import org.v2vfade.study.files.Staging;

/** Damaged scenarios and traces end in a result or a clean refusal, and in nothing else. */
class FuzzTest {
    private static final List<String> PIECES = List.of(
            "", "", "-", "0", "9", "1e9", "1e-9", "1e999", "NaN", ":", ",", ".", ";", "\n", " ", "\"", "'", "[", "]",
            "{", "}", "<", ">", "&a ", "*a", "#", "\0", "é", "\t", "null", "~", "!!", "? ", "%", "\\");

    private static final List<String> TRACES = List.of(
            "<fcd-export>\n"
                    + rows(
                            "<timestep time=\"%d\"><vehicle id=\"a\" x=\"%d\" y=\"0\" speed=\"10\" angle=\"90\"/><vehicle id=\"b\" x=\"5\" y=\"9\"/></timestep>\n")
                    + "</fcd-export>",
            "time,id,x,y,speed\n" + rows("%d,a,%d,0,10\n%1$d,b,5,9.5,0\n"),
            "timestep_time;vehicle_id;vehicle_x;vehicle_y\n" + rows("%d;a;%d;0\n%1$d;b;5;9\n"),
            "$node_(0) set X_ 0\n$node_(0) set Y_ 0\n$node_(1) set X_ 5\n$node_(1) set Y_ 9\n"
                    + rows("$ns_ at %d \"$node_(0) setdest %d 4 10\"\n"));

    private static String rows(String format) {
        return IntStream.range(0, 3).mapToObj(t -> format.formatted(t, 10 * t)).collect(Collectors.joining());
    }

    private static String damage(String text, Random random) {
        StringBuilder changed = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            int at = random.nextInt(changed.length());
            int from = random.nextInt(text.length());
            changed.replace(
                    at,
                    Math.min(changed.length(), at + random.nextInt(3)),
                    random.nextInt(8) == 0
                            ? text.substring(from, Math.min(text.length(), from + 30))
                            : PIECES.get(random.nextInt(PIECES.size())));
        }
        return random.nextInt(20) == 0 ? changed.substring(0, random.nextInt(changed.length())) : changed.toString();
    }

    /** What is accepted is run too, unless the damage has made it large. */
    private static void assertResultOrRefusal(String scenario, String trace) throws IOException {
        Path folder = Files.createTempDirectory("fuzz");
        try {
            Files.writeString(folder.resolve("trace"), trace);
            Path file = Studies.scenario(folder, scenario);
            String overview;
            try {
                overview = Study.load(file).check();
            } catch (StudyException refusal) {
                assertThat(refusal.isBadInput()).as(refusal.getMessage()).isTrue();
                assertThat(refusal.getMessage()).contains(folder.toString()).doesNotContain("Exception");
                return;
            }
            if (Long.parseLong(overview.replaceAll("(?s).* (\\d+) sent.*", "$1")) < 20_000) {
                assertThat(Studies.run(folder, Study.load(file)).resolve("summary.csv"))
                        .content()
                        .doesNotContain("Infinity");
            }
        } catch (RuntimeException | AssertionError e) {
            throw new AssertionError("%s%n%s".formatted(scenario, trace), e);
        } finally {
            Staging.deleteTree(folder);
        }
    }

    @Property(seed = "6", tries = 600, shrinking = ShrinkingMode.OFF)
    void scenarios(@ForAll long seed) throws IOException {
        List<String> valid = List.of(
                "duration: 2 s\nreplications: 2\nchannel:\n  model: cascaded-d\n  k: 3\n  sinusoids: [4, 8]\nlink: {tx-speed: 5 m/s, phi1: 9 deg}\nsweep:\n  link.mean-snr: [1 dB, 9 dB]\n",
                "duration: 1 s\nchannel: nakagami\ntraffic: {interval: cam, size: 99 B}\nnetwork:\n  grid: {blocks: 2, vehicles: 5}\n  path-loss: urban\n  mac: edca\n  range: 90 m\n",
                "duration: 3 s\nchannel: none\nnetwork:\n  vehicles:\n    - {id: a, position: [0 m, 0 m], speed: 9 m/s, waypoints: [[5 m, 1 m], {position: [9 m, 9 m], time: 2 s}]}\n    - position: [3 m, 4 m]\n");
        Random random = new Random(seed);
        assertResultOrRefusal(damage(valid.get(random.nextInt(valid.size())), random), "");
    }

    @Property(seed = "7", tries = 500, shrinking = ShrinkingMode.OFF)
    void traces(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        assertResultOrRefusal(
                "channel: cascaded-b\nnetwork: {trace: trace, mac: edca}",
                damage(TRACES.get(random.nextInt(TRACES.size())), random));
    }
}
