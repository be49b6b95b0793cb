package org.v2vfade.report.plot;

import java.nio.file.Path;
import java.util.List;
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
            csv.row(
                    List.of(),
                    "series",
                    x.categories().isEmpty() ? x.label() : "sweep point",
                    y.label(),
                    "low",
                    "high");
            for (Series curve : series) {
                for (Series.Point point : curve.points()) {
                    boolean interval = point.low() != point.high();
                    csv.row(
                            List.of(),
                            curve.label(),
                            x.categories().isEmpty()
                                    ? point.x()
                                    : x.categories().get((int) point.x()),
                            point.y(),
                            interval ? point.low() : Double.NaN,
                            interval ? point.high() : Double.NaN);
                }
            }
        }
    }
}
