package org.v2vfade.sim.metrics;

import java.util.Comparator;

/** The names of a sender and a receiver, or of their classes. They sort as text, but whole numbers by their value. */
public record Ends(String tx, String rx) implements Comparable<Ends> {
    private static final Comparator<String> NAMES =
            Comparator.comparingInt(Ends::digits).thenComparing(Comparator.naturalOrder());

    private static int digits(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) < '0' || name.charAt(i) > '9') {
                return Integer.MAX_VALUE;
            }
        }
        return name.length();
    }

    @Override
    public int compareTo(Ends other) {
        return tx.equals(other.tx) ? NAMES.compare(rx, other.rx) : NAMES.compare(tx, other.tx);
    }
}
