package org.v2vfade.report.plot;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.v2vfade.study.files.Csv;
import org.v2vfade.study.files.Staging;
import org.v2vfade.study.files.TextTable;
import org.v2vfade.study.results.Reporter;

/** A page whose tables are also printed, and whose tables and figures are also saved as files. */
public record Sheets(Page page, Staging staging, PrintWriter out) {
    /** Fills the page. */
    public interface Author {
        void fill(Sheets sheets) throws IOException;
    }

    /** The folder changes only once all is written. */
    public static void write(Path folder, Page page, PrintWriter out, Author author) throws IOException {
        try (Staging staging = new Staging(folder)) {
            staging.own().claim(List.of(Reporter.FILE_NAME));
            author.fill(new Sheets(page, staging, out));
            page.writeSvgs(staging, "");
            Files.writeString(staging.file(Reporter.FILE_NAME), page.html());
            staging.publish();
        }
    }

    /** The first row has the columns' names. */
    public void table(String name, String heading, String note, List<List<Object>> rows) {
        TextTable table = new TextTable();
        try (Csv csv = new Csv(staging.file(name + ".csv"))) {
            for (List<Object> row : rows) {
                csv.row(List.of(), row.toArray());
                table.row(
                        List.of(),
                        row.stream()
                                .map(cell -> cell instanceof String text ? spelt(text) : cell)
                                .toArray());
            }
        }
        page.heading(heading).text(note).table(table);
        out.println(heading);
        out.println(table);
    }

    /** A column's name ends in its unit, which a reader expects in brackets. */
    private static String spelt(String name) {
        return name.replaceFirst("_m_s$", " (m/s)")
                .replaceFirst("_hz$", " (Hz)")
                .replaceFirst("_db$", " (dB)")
                .replaceFirst("_ns$", " (ns)")
                .replace('_', ' ');
    }
}
