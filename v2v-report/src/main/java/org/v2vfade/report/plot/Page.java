package org.v2vfade.report.plot;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.v2vfade.study.files.Staging;
import org.v2vfade.study.files.TextTable;
import org.v2vfade.study.files.Version;
import org.v2vfade.study.results.Reporter;

/** {@code report.html}: one file that opens offline. The template escapes all text, so users' text stays text. */
public final class Page {
    public static final String NAME = Reporter.FILE_NAME;

    private final String title;
    private final List<Map<String, Object>> blocks = new ArrayList<>();
    private final Map<String, String> drawn = new LinkedHashMap<>();
    private final Map<String, Consumer<Path>> tables = new LinkedHashMap<>();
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
        return rows.isEmpty()
                ? this
                : add(
                        "table",
                        Map.of(
                                "head",
                                rows.get(0),
                                "rows",
                                rows.stream()
                                        .skip(1)
                                        .map(row -> Map.of("cells", row))
                                        .toList()));
    }

    /** Adds figures side by side. A JVM with no fonts cannot draw; the page then says so, and keeps its numbers. */
    public Page figures(List<Figure> figures) throws IOException {
        List<Map<String, String>> items = new ArrayList<>();
        for (Figure figure : figures) {
            if (canDraw()) {
                String svg = Svg.of(figure);
                drawn.put(figure.name(), svg);
                tables.put(figure.name(), figure::writeCsvWithIntervals);
                items.add(Map.of("svg", svg, "caption", figure.caption()));
            }
        }
        return add("figures", Map.of("items", items));
    }

    public Page heatMaps(List<HeatMap> maps) throws IOException {
        List<Map<String, String>> items = new ArrayList<>();
        for (HeatMap map : maps) {
            if (canDraw()) {
                String svg = Svg.of(map.frame(), map.chart());
                drawn.put(map.frame().name(), svg);
                tables.put(map.frame().name(), map::writeCsv);
                items.add(Map.of("svg", svg, "caption", map.frame().caption()));
            }
        }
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

    public void write(Staging staging) throws IOException {
        Files.writeString(staging.file(NAME), html());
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
    public void writeSvgs(Staging staging) throws IOException {
        for (Map.Entry<String, String> figure : drawn.entrySet()) {
            Files.writeString(staging.file(figure.getKey() + ".svg"), figure.getValue());
        }
    }

    /** Saves each figure with a table of what it shows, under names that start alike. */
    public void writeFigures(Staging staging, String prefix) throws IOException {
        for (Map.Entry<String, String> figure : drawn.entrySet()) {
            Files.writeString(staging.file(prefix + figure.getKey() + ".svg"), figure.getValue());
        }
        tables.forEach((name, table) -> table.accept(staging.file(prefix + name + ".csv")));
    }
}
