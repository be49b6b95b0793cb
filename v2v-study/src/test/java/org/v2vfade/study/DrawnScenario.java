package org.v2vfade.study;

import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.v2vfade.radio.random.Draws;

/** A small scenario that a seed draws, with two channels to compare. It has about a thousand attempts or fewer. */
record DrawnScenario(String text, String channel, String baseline) {

    static DrawnScenario of(long seed, int number) {
        Dice dice = new Dice(new SplittableRandom(Draws.key(seed, number)));
        int messages = dice.pick(20, 50, 100);
        int millis = dice.pick(10, 100, 100);
        String topology = number % 3 == 0 ? link(dice) : network(dice, number % 3 == 1);
        int shorter = number % 3 == 0 ? 1 : topology.contains("highway: {") ? 5 : 2;
        return new DrawnScenario(
                "seed: %d\nduration: %d ms\ntraffic: {interval: %d ms}\n%s\n"
                        .formatted(dice.random.nextInt(1000), messages * millis / shorter, millis, topology),
                channel(dice),
                channel(dice));
    }

    private record Dice(SplittableRandom random) {
        @SafeVarargs
        final <T> T pick(T... choices) {
            return choices[random.nextInt(choices.length)];
        }

        String speed() {
            return pick("0", "0.05", "1", "14", "30", "30") + " m/s";
        }
    }

    private static String channel(Dice dice) {
        return dice.pick(
                "cascaded-a",
                "cascaded-b",
                "{model: cascaded-b, scatterer-speed: 0 m/s}",
                "nakagami",
                "double-ring",
                "none",
                "{model: cascaded-b, scatterer-speed: 2 m/s}",
                "{model: cascaded-c, k: 1, sinusoids: " + dice.pick(2, 16) + "}",
                "{model: cascaded-d, k: " + dice.pick("0.2", "1") + "}",
                "{model: cascaded-d, k: " + dice.pick(3, 5) + "}");
    }

    private static String link(Dice dice) {
        return "link: {mean-snr: %d dB, tx-speed: %s, rx-speed: %s}"
                .formatted(dice.random.nextInt(8, 28), dice.speed(), dice.speed());
    }

    private static String network(Dice dice, boolean edca) {
        int spacing = dice.pick(30, 100, 200);
        String speed = dice.speed();
        boolean convoy = dice.random.nextBoolean();
        String vehicles = IntStream.range(0, dice.random.nextInt(2, 6))
                .mapToObj(i -> "{position: [%d m, %d m], speed: %s}"
                        .formatted(i * spacing, i % 2 * 4, convoy ? speed : dice.speed()))
                .collect(Collectors.joining(", "));
        String outsider = dice.pick(
                "",
                "",
                ", {position: [-" + dice.pick(300, 600) + " m, 0 m], speed: 30 m/s}",
                ", {position: [50 km, 0 m]}");
        return "radio: {tx-power: %d dBm}\nnetwork: {range: 300 m, mac: %s, %s%s}"
                .formatted(
                        dice.pick(5, 10, 20),
                        edca ? "edca" : "ideal",
                        dice.pick(
                                "",
                                "path-loss: free-space, ",
                                "path-loss: free-space, shadowing: true, ",
                                "shadowing: false, "),
                        dice.random.nextInt(4) == 0
                                ? "highway: {length: 600 m, vehicles: " + dice.pick(4, 8) + "}"
                                : "vehicles: [" + vehicles + outsider + "]");
    }
}
