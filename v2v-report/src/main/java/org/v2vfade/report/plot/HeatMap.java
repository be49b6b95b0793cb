package org.v2vfade.report.plot;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.v2vfade.study.files.Csv;

/**
 * Values on an even grid, as colours.
 *
 * @param frame the title, the caption and the axes; it has no series
 * @param scale the colours' label and limits
 * @param columns for each x, the values for each y
 */
public record HeatMap(Figure frame, Axis scale, List<List<Double>> columns) {
    /** Viridis, which keeps its order in grey and for colour-blind readers. */
    private static final int[] COLOURS = {
        0x440154, 0x482475, 0x414487, 0x355F8D, 0x2A788E, 0x21918C, 0x22A884, 0x44BF70, 0x7AD151, 0xBDDF26, 0xFDE725
    };

    JFreeChart chart() {
        JFreeChart chart = Charts.of(frame);
        XYPlot plot = chart.getXYPlot();
        plot.getDomainAxis().setRange(frame.x().min(), frame.x().max());
        plot.getRangeAxis().setRange(frame.y().min(), frame.y().max());
        double band = (scale.max() - scale.min()) / COLOURS.length;
        LookupPaintScale paints = new LookupPaintScale(scale.min(), scale.max(), Color.WHITE);
        for (int i = 0; i < COLOURS.length; i++) {
            paints.add(scale.min() + i * band, new Color(COLOURS[i]));
            // One shape for each colour keeps the page small.
            plot.addAnnotation(new XYShapeAnnotation(
                    from(i == 0 ? Double.NEGATIVE_INFINITY : scale.min() + i * band),
                    null,
                    null,
                    new Color(COLOURS[i])));
        }
        PaintScaleLegend legend = new PaintScaleLegend(paints, Charts.axis(scale, DoubleStream.empty()));
        legend.getAxis().setRange(scale.min(), scale.max());
        legend.setSubdivisionCount(COLOURS.length);
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        legend.setMargin(10, 10, 44, 0);
        chart.addSubtitle(legend);
        chart.removeLegend();
        return chart;
    }

    /** The cells with at least a value. */
    private Path2D from(double least) {
        Path2D cells = new Path2D.Double();
        double width = (frame.x().max() - frame.x().min()) / columns.size();
        for (int x = 0; x < columns.size(); x++) {
            List<Double> column = columns.get(x);
            double height = (frame.y().max() - frame.y().min()) / column.size();
            int run = 0;
            for (int y = 0; y <= column.size(); y++) {
                if (y < column.size() && column.get(y) >= least) {
                    run++;
                } else if (run > 0) {
                    cells.append(
                            new Rectangle2D.Double(
                                    frame.x().min() + x * width,
                                    frame.y().min() + (y - run) * height,
                                    width,
                                    run * height),
                            false);
                    run = 0;
                }
            }
        }
        return cells;
    }

    /** Writes a row for the middle of each cell. */
    void writeCsv(Path file) {
        try (Csv csv = new Csv(file)) {
            csv.row(List.of(), frame.x().label(), frame.y().label(), scale.label());
            for (int x = 0; x < columns.size(); x++) {
                List<Double> column = columns.get(x);
                for (int y = 0; y < column.size(); y++) {
                    csv.row(
                            List.of(),
                            middle(frame.x(), x, columns.size()),
                            middle(frame.y(), y, column.size()),
                            column.get(y));
                }
            }
        }
    }

    private static double middle(Axis axis, int cell, int cells) {
        return axis.min() + (cell + 0.5) * (axis.max() - axis.min()) / cells;
    }
}
