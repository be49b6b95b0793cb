package org.v2vfade.jbotsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jbotsim.core.Link;
import io.jbotsim.core.Message;
import io.jbotsim.core.Node;
import io.jbotsim.core.Topology;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.v2vfade.jbotsim.example.ConvoyWarning;
import org.v2vfade.sim.ofdm.DelayProfile;
import org.v2vfade.sim.ofdm.Estimator;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.radio.ErrorModel;
import org.v2vfade.sim.radio.Rate;

class FadingMessageEngineTest {
    /** Drives one unit a round, and notes the rounds in which it hears something. */
    private static class Car extends Node {
        final List<Integer> heard = new ArrayList<>();

        @Override
        public void onClock() {
            translate(1, 0);
            talk();
        }

        void talk() {
            sendAll(new Message("hello"));
        }

        @Override
        public void onMessage(Message message) {
            heard.add(getTime());
        }
    }

    /**
     * Two cars 50 units of 2 m apart, 3 dB below the threshold on average or, by envelope.csv, above it 14.007 % of the
     * time.
     */
    private static void run(Car one, Car other, int rounds) {
        Topology topology = new Topology();
        topology.setMessageEngine(FadingMessageEngine.builder(0.1, 2)
                .model("cascaded-b", Map.of("sinusoids", "256"))
                .powers(87.865 - 95 + 7 - 3, -95)
                .errorModel(ErrorModel.threshold(Decibels.toRatio(7)))
                .build(topology));
        topology.addNode(1, 1, one);
        topology.addNode(1, 51, other);
        Rounds.run(topology, rounds);
    }

    @Test
    void deliveriesMeetTheEnvelopesDistributionAndAreReciprocal() {
        Car one = new Car();
        Car other = new Car();
        run(one, other, 50_001);
        assertThat(one.heard.size() / 50_000.0).isCloseTo(0.14007, within(5 * Math.sqrt(0.14 * 0.86 / 50_000)));
        assertThat(one.heard).isEqualTo(other.heard);
    }

    /** 2,000 km apart no radio would be heard. A wire in one direction leaves the other to the radio. */
    @Test
    void aWiredLinkDoesNotFade() {
        Topology topology = new Topology();
        topology.setCommunicationRange(1e7);
        topology.setMessageEngine(FadingMessageEngine.builder(0.1, 2).build(topology));
        List<Car> cars = List.of(new Car(), new Car(), new Car());
        cars.forEach(car -> topology.addNode(1, 1 + 1e6 * cars.indexOf(car), car));
        topology.addLink(new Link(cars.get(0), cars.get(1), Link.Orientation.UNDIRECTED, Link.Mode.WIRED));
        topology.addLink(new Link(cars.get(1), cars.get(2), Link.Orientation.DIRECTED, Link.Mode.WIRED));
        Rounds.run(topology, 101);
        assertThat(cars).extracting(car -> car.heard.size()).containsExactly(100, 100, 100);
    }

    @Test
    void aMessageInRetryModeGetsThroughOnce() {
        Car listener = new Car();
        run(
                new Car() {
                    @Override
                    void talk() {
                        if (getTime() < 20) {
                            sendRetry(listener, new Message("important"));
                        }
                    }
                },
                listener,
                500);
        assertThat(listener.heard).hasSize(20);
    }

    @Test
    void theDocsSnippetAndTheExampleRun(@TempDir Path folder) throws Exception {
        String page = Files.readString(Path.of(System.getProperty("v2vfade.root"), "docs", "jbotsim.md"));
        Path snippet = Files.writeString(
                folder.resolve("Snippet.java"), page.split("```java\n")[1].split("```")[0]);
        assertThat(java(snippet.toString())).matches("\\d{2} of 99 messages arrived\\s*");
        // With no fading the SNR is 12 dB at the next lorry, where no packet is lost.
        assertThat(java(ConvoyWarning.class.getName()))
                .containsPattern("none +100.0 %")
                .containsPattern("cascaded-b +\\d\\d\\.\\d %");
    }

    /** It is the program of docs/jbotsim.md in the last release. */
    @Test
    void theLastReleasesProgramStillRuns() throws Exception {
        Path program = Path.of(getClass().getResource("/released/Pair.java").toURI());
        assertThat(java(program.toString())).matches("\\d{2} of 99 messages arrived\\s*");
    }

    private static String java(String program) throws IOException {
        Process process = new ProcessBuilder(
                        System.getProperty("java.home") + "/bin/java",
                        "-cp",
                        System.getProperty("java.class.path"),
                        program)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    /**
     * With no fading, at 5 dB, the separate simulation of the reference table loses 957 of 5,000 frames; NIST's loses
     * nearly all.
     */
    @Test
    void theOfdmReceiverMeetsTheReference() {
        Topology topology = new Topology();
        topology.setMessageEngine(FadingMessageEngine.builder(0.1, 2)
                .model("none", Map.of())
                .powers(87.865 - 95 + 5, -95)
                .ofdm(Rate.MBPS_6, 300, Estimator.PILOT, DelayProfile.FLAT)
                .build(topology));
        Car car = new Car();
        topology.addNode(1, 1, car);
        topology.addNode(1, 51, new Car());
        Rounds.run(topology, 5001);
        assertThat(5000.0 - car.heard.size()).isCloseTo(957, within(4 * Math.sqrt(2 * 957 * (1 - 0.1914))));
    }
}
