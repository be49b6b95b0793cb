package org.v2vfade.study.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table for a terminal, in aligned columns. */
public final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();

    /** Adds a row; the first is the header. Control characters in users' text cannot reach the terminal. */
    public void row(List<String> leading, Object... cells) {
        rows.add(Stream.concat(leading.stream(), Stream.of(cells))
                .map(cell -> cell instanceof Double number ? brief(number) : printable(cell.toString()))
                .toList());
    }

    public List<List<String>> rows() {
        return rows;
    }

    /** With no character that a terminal would act on, or that XML forbids. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{IsNoncharacter_Code_Point}]", "?");
    }

    /** Four significant digits, or a dash for what is unknown. */
    public static String brief(double value) {
        return Double.isNaN(value)
                ? "-"
                : value == 0 ? "0" : String.format(Locale.ROOT, Math.abs(value) >= 1e4 ? "%.0f" : "%.4g", value);
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.get(0).size()];
        rows.forEach(row -> Arrays.setAll(
                widths, column -> Math.max(widths[column], row.get(column).length())));
        String format =
                IntStream.of(widths).mapToObj(width -> "%-" + (width + 2) + "s").collect(Collectors.joining());
        return rows.stream()
                .map(row -> format.formatted(row.toArray()).stripTrailing() + System.lineSeparator())
                .collect(Collectors.joining());
    }
}
