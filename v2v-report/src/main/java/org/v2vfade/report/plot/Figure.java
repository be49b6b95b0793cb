package org.v2vfade.report.plot;

import java.nio.file.Path;
import java.util.List;
import org.v2vfade.study.files.Columns;
import org.v2vfade.study.files.Csv;

/**
 * A plot as data.
 *
 * @param name its files' name, without an extension
 */
public record Figure(String name, String title, String caption, Axis x, Axis y, List<Series> series) {
    /** Writes a row for each point. */
    public void writeCsv(Path file) {
        try (Csv csv = new Csv(file)) {
            csv.row(List.of(), "series", x.label(), y.label());
            series.forEach(
                    curve -> curve.points().forEach(point -> csv.row(List.of(), curve.label(), point.x(), point.y())));
        }
    }

    /** The same with each point's interval, if it has one, and with the name of its category, if x has those. */
    void writeCsvWithIntervals(Path file) {
        try (Csv csv = new Csv(file)) {
            boolean named = !x.categories().isEmpty();
            Columns<Series.Point> columns = new Columns<Series.Point>()
                    .add(
                            named ? "sweep point" : x.label(),
                            point -> named ? x.categories().get((int) point.x()) : point.x())
                    .add(y.label(), Series.Point::y)
                    .add("low", point -> point.low() != point.high() ? point.low() : Double.NaN)
                    .add("high", point -> point.low() != point.high() ? point.high() : Double.NaN);
            csv.row(List.of("series"), columns.headings());
            series.forEach(curve ->
                    curve.points().forEach(point -> csv.row(List.of(curve.label()), columns.cells(point))));
        }
    }
}
