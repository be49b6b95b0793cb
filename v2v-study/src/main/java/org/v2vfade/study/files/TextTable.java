package org.v2vfade.study.files;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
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

    public void print(PrintWriter out) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : rows) {
            out.println(IntStream.range(0, widths.length)
                    .mapToObj(column -> row.get(column)
                            + " ".repeat(widths[column] - row.get(column).length()))
                    .collect(Collectors.joining("  "))
                    .stripTrailing());
        }
        out.flush();
    }

    @Override
    public String toString() {
        StringWriter text = new StringWriter();
        print(new PrintWriter(text));
        return text.toString();
    }
}
