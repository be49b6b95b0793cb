package org.v2vfade.scenario;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.v2vfade.sim.mobility.Body;

/** The default sizes of SUMO 1.15's vehicle classes, for the types in a trace. */
final class SumoSizes {
    private static final Map<String, Body> BY_WORDS = Map.ofEntries(
            size("bus", 12, 2.5, 3.4),
            size("coach", 14, 2.6, 4),
            size("delivery", 6.5, 2.16, 2.86),
            size("emergency", 6.5, 2.16, 2.86),
            size("truck", 7.1, 2.4, 2.4),
            size("trailer", 16.5, 2.55, 4),
            size("motorcycle", 2.2, 0.9, 1.5),
            size("moped", 2.1, 0.78, 1.7),
            size("bicycle", 1.6, 0.65, 1.7),
            size("default biketype", 1.6, 0.65, 1.7),
            size("tram", 22, 2.4, 3.2),
            size("rail", 135, 2.84, 3.75),
            size("rail urban", 109.5, 3, 3.6),
            size("rail electric", 200, 2.95, 3.89),
            size("rail fast", 200, 2.95, 3.89),
            size("ship", 17, 4, 4));

    /** SUMO's cars are 10 cm lower than ours. At that size they would all count as behind a taller vehicle. */
    private static final String CARS =
            ".* (car|passenger|private|taxi|evehicle|hov|vip|authority|army|default vehtype|default taxitype) .*";

    private SumoSizes() {}

    private static Map.Entry<String, Body> size(String words, double length, double width, double height) {
        return Map.entry(words, new Body(length, width, height, height));
    }

    /** Of the classes that a type's words name, the one with most words wins, and then the longest vehicle. */
    static Optional<Body> of(String type) {
        String words = Stream.of(type, type.replaceAll("(\\p{Ll})(\\p{Lu})", "$1 $2"))
                .map(text -> text.split("@", 2)[0].toLowerCase(Locale.ROOT).replaceAll("\\P{L}+", " "))
                .reduce(" ", (all, text) -> all + text + " ");
        return BY_WORDS.entrySet().stream()
                .filter(entry -> words.contains(" " + entry.getKey() + " "))
                .max(Comparator.<Map.Entry<String, Body>, Boolean>comparing(
                                entry -> entry.getKey().contains(" "))
                        .thenComparingDouble(entry -> entry.getValue().length())
                        .thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getValue)
                .or(() -> Optional.of(Body.CAR).filter(car -> type.isEmpty() || words.matches(CARS)));
    }
}
