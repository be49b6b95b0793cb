package org.v2vfade.report.plot;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.v2vfade.study.files.Staging;
import org.v2vfade.study.files.TextTable;
import org.v2vfade.study.files.Version;

/** {@code report.html}: one file that opens offline. The template escapes all text, so users' text stays text. */
public final class Page {

    /** A figure, and what writes the table of its values. */
    private record Drawn(Figure figure, String svg, Consumer<Path> table) {}

    private final String title;
    private final List<Map<String, Object>> blocks = new ArrayList<>();
    private final List<Drawn> drawn = new ArrayList<>();
    private final Consumer<String> warn;
    private boolean fontsWork = true;

    public Page(String title, Consumer<String> warn) {
        this.title = title;
        this.warn = warn;
    }

    public Page heading(String text) {
        return add("heading", text);
    }

    /** A sentence that gives the answer. */
    public Page lead(String text) {
        return add("lead", text);
    }

    public Page text(String text) {
        return add("text", text);
    }

    public Page code(String text) {
        return add("code", text);
    }

    public Page table(TextTable table) {
        List<List<String>> rows = table.rows();
        List<Object> body =
                rows.stream().skip(1).<Object>map(row -> Map.of("cells", row)).toList();
        return rows.isEmpty() ? this : add("table", Map.of("head", rows.get(0), "rows", body));
    }

    /** Adds figures side by side. A JVM with no fonts cannot draw; the page then says so, and keeps its numbers. */
    public Page figures(List<Figure> figures) {
        return draw(figures, figure -> new Drawn(figure, Svg.of(figure), figure::writeCsvWithIntervals));
    }

    public Page heatMaps(List<HeatMap> maps) {
        return draw(maps, map -> new Drawn(map.frame(), Svg.of(map.frame(), map.chart()), map::writeCsv));
    }

    private <T> Page draw(List<T> plots, Function<T, Drawn> painter) {
        List<Drawn> row = plots.stream().filter(plot -> canDraw()).map(painter).toList();
        drawn.addAll(row);
        List<Map<String, String>> items = row.stream()
                .map(each -> Map.of("svg", each.svg(), "caption", each.figure().caption()))
                .toList();
        return add("figures", Map.of("items", items));
    }

    private boolean canDraw() {
        try {
            return fontsWork && new java.awt.Font(java.awt.Font.SANS_SERIF, java.awt.Font.PLAIN, 1).canDisplay('0');
        } catch (RuntimeException | LinkageError | InternalError e) {
            String message =
                    "the plots are left out, because Java found no fonts (on Debian, install fontconfig and fonts-dejavu-core)";
            warn.accept(message + ": " + e);
            text("Note: " + message + ".");
            fontsWork = false;
            return false;
        }
    }

    private Page add(String kind, Object content) {
        blocks.add(Map.of(kind, content));
        return this;
    }

    public String html() throws IOException {
        try (Reader template = new InputStreamReader(
                Objects.requireNonNull(Page.class.getResourceAsStream("page.mustache")), StandardCharsets.UTF_8)) {
            return Mustache.compiler()
                    .compile(template)
                    .execute(Map.of("title", title, "version", Version.TEXT, "blocks", blocks));
        }
    }

    /** Also saves each figure as a file of its own. */
    public void writeSvgs(Staging staging, String prefix) throws IOException {
        for (Drawn each : drawn) {
            Files.writeString(staging.file(prefix + each.figure().name() + ".svg"), each.svg());
        }
    }

    /** Saves each figure with a table of what it shows, under names that start alike. */
    public void writeFigures(Staging staging, String prefix) throws IOException {
        writeSvgs(staging, prefix);
        drawn.forEach(
                each -> each.table().accept(staging.file(prefix + each.figure().name() + ".csv")));
    }
}
