package org.v2vfade.scenario.document;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Guesses what a mistyped name was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** The closest known name, if one is close. */
    public static Optional<String> closest(String typed, Collection<String> known) {
        LevenshteinDistance distance = new LevenshteinDistance(typed.length() > 3 ? 2 : 1);
        return known.stream()
                .filter(name -> name.length() > 1 && distance.apply(typed, name) >= 0)
                .min(Comparator.comparing(name -> distance.apply(typed, name)))
                .or(() -> known.stream()
                        .filter(name -> typed.length() > 2
                                && name.length() > 2
                                && (name.contains(typed) || typed.contains(name)))
                        .findFirst());
    }

    /** A question that names the closest known name, or nothing. */
    public static String hint(String typed, Collection<String> known) {
        return closest(typed, known)
                .map(name -> " Did you mean '" + name + "'?")
                .orElse("");
    }
}
