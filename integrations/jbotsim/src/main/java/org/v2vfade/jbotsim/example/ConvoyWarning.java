package org.v2vfade.jbotsim.example;

import io.jbotsim.core.Message;
import io.jbotsim.core.Node;
import io.jbotsim.core.Topology;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.v2vfade.jbotsim.FadingMessageEngine;
import org.v2vfade.jbotsim.Rounds;
import org.v2vfade.sim.radio.PathLoss;

/** The leader of a convoy sends a warning, and each lorry repeats it once. How often does it reach the last one? */
public final class ConvoyWarning {
    private static final int LORRIES = 10;
    private static final double GAP_METRES = 80;
    private static final double SECONDS_PER_ROUND = 0.01;
    private static final int TRIALS = 500;

    private ConvoyWarning() {}

    private static final class Lorry extends Node {
        private int warnedInRound = -1;

        @Override
        public void onClock() {
            translate(22 * SECONDS_PER_ROUND, 0);
            if (getID() == 0) {
                warn();
            }
        }

        @Override
        public void onMessage(Message message) {
            warn();
        }

        private void warn() {
            if (warnedInRound < 0) {
                warnedInRound = getTime();
                sendAll(new Message("brake"));
            }
        }
    }

    public static void main(String[] args) {
        System.out.println("model       reached  mean delay");
        for (String model : List.of("none", "cascaded-d", "cascaded-b")) {
            IntSummaryStatistics rounds = IntStream.range(0, TRIALS)
                    .map(seed -> trial(model, seed))
                    .filter(round -> round >= 0)
                    .summaryStatistics();
            System.out.printf(
                    Locale.ROOT,
                    "%-10s  %5.1f %%  %5.1f ms%n",
                    model,
                    100.0 * rounds.getCount() / TRIALS,
                    rounds.getAverage() * SECONDS_PER_ROUND * 1000);
        }
    }

    /** The round in which the last lorry is warned, or -1. */
    static int trial(String model, long seed) {
        Topology topology = new Topology();
        topology.setCommunicationRange(LORRIES * GAP_METRES);
        topology.setMessageEngine(FadingMessageEngine.builder(SECONDS_PER_ROUND, 1)
                .model(model, Map.of())
                .pathLoss(PathLoss.highwayLos(5.9e9), false)
                .powers(3, -95)
                .seed(seed)
                .build(topology));
        List<Lorry> convoy = Stream.generate(Lorry::new).limit(LORRIES).toList();
        for (int i = 0; i < LORRIES; i++) {
            topology.addNode(10_000 - i * GAP_METRES, 10, convoy.get(i));
        }
        Rounds.run(topology, 2 * LORRIES);
        return convoy.get(LORRIES - 1).warnedInRound;
    }
}
