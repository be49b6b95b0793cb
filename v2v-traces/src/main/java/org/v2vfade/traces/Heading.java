package org.v2vfade.traces;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A column of a table, recognised.
 *
 * @param name in lower case, without its unit
 * @param unit as written; empty if none is
 * @param rank the lower, the surer: a usual name beats a data set's, and no unit or an SI one beats another
 */
record Heading(int index, String name, String unit, int rank) {
    private static final int MAX_LENGTH = 60;
    private static final Pattern BRACKETS = Pattern.compile("([^(\\[]*)[(\\[](.*?)[)\\]]?");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[ _./-]+|(?<=\\p{Ll})(?=\\p{Lu})");

    /** The text before any brackets, and the text in them. */
    static List<String> split(String text) {
        Matcher parts = BRACKETS.matcher(text.strip());
        return parts.matches()
                ? List.of(
                        parts.group(1).strip(),
                        parts.group(2).replace(") (", " or ").strip())
                : List.of(text.strip(), "");
    }

    /** Reads a header's cell such as {@code Speed (km/h)}, {@code timestamp_ms} or {@code VehID} as a given column. */
    static Optional<Heading> of(Column column, int index, String cell) {
        if (cell.length() >= MAX_LENGTH) {
            return Optional.empty();
        }
        List<String> parts = split(cell);
        List<String> words = words(parts.get(0).replaceFirst("(?i)^(vehicle[ _-]?(?=.)|timestep[ _-]?(?=time))", ""));
        for (int length = 1; length <= words.size(); length++) {
            String name = String.join("", words.subList(0, length));
            String suffix = suffix(words, length);
            int rank = column.rank(name);
            if (rank >= 0 && !Double.isNaN(column.factor(suffix))) {
                String unit = column == Column.ID || column == Column.DATE
                        ? ""
                        : parts.get(1).isEmpty() ? suffix : parts.get(1);
                unit = suffix.isEmpty() || unit.isEmpty() || column.factor(suffix) == column.factor(unit)
                        ? unit
                        : suffix + " or " + unit;
                return Optional.of(new Heading(
                        index,
                        name,
                        unit,
                        3 * (length > 1 ? 1 : rank) + (unit.isEmpty() ? 0 : column.factor(unit) == 1 ? 1 : 2)));
            }
        }
        return Optional.empty();
    }

    /** A column that the scenario names. Whatever its name, it may end with a unit. */
    static Heading named(Column column, int index, String cell) {
        List<String> parts = split(cell);
        List<String> words = words(parts.get(0));
        String suffix = IntStream.range(1, words.size())
                .mapToObj(length -> suffix(words, length))
                .filter(unit -> !Double.isNaN(column.factor(unit)))
                .findFirst()
                .orElse("");
        boolean hasUnit = column != Column.ID && column != Column.DATE;
        return new Heading(
                index, String.join("", words), !hasUnit ? "" : parts.get(1).isEmpty() ? suffix : parts.get(1), 0);
    }

    private static List<String> words(String text) {
        return BETWEEN_WORDS
                .splitAsStream(text)
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    private static String suffix(List<String> words, int from) {
        return String.join(" ", words.subList(from, words.size())).replaceFirst("^in ", "");
    }

    boolean degrees() {
        return Column.isDegrees(unit) || (unit.isEmpty() && name.matches("(gps|pos|vehicle)?(lon|lng|long|longitude)"));
    }

    Heading in(String otherUnit) {
        return new Heading(index, name, otherUnit, rank);
    }
}
