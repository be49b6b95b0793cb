package org.v2vfade.report.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Lays a figure out with JFreeChart. */
final class Charts {
    /** Okabe and Ito's colours, which colour-blind readers can tell apart. Marks differ in shape too. */
    private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000};

    private static final List<Shape> SHAPES = List.of(
            new Ellipse2D.Double(-3.2, -3.2, 6.4, 6.4),
            new Rectangle2D.Double(-2.8, -2.8, 5.6, 5.6),
            ShapeUtils.createUpTriangle(3.4f),
            ShapeUtils.createDiamond(4),
            ShapeUtils.createDownTriangle(3.4f));
    private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
    private static final Font SMALL = TEXT.deriveFont(13f);

    private Charts() {}

    static JFreeChart of(Figure figure) {
        XYPlot plot = new XYPlot();
        plot.setDomainAxis(axis(figure.x(), points(figure).mapToDouble(Series.Point::x)));
        plot.setRangeAxis(axis(
                figure.y(),
                points(figure)
                        .flatMapToDouble(point -> figure.y().log()
                                ? DoubleStream.of(point.y())
                                : DoubleStream.of(point.y(), point.low(), point.high()))));
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlinePaint(Color.DARK_GRAY);
        plot.setDomainGridlinePaint(new Color(0xE4E4E4));
        plot.setRangeGridlinePaint(new Color(0xE4E4E4));
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        for (int i = 0; i < figure.series().size(); i++) {
            plot.setDataset(
                    i,
                    dataset(figure, figure.series().get(i), plot.getRangeAxis().getLowerBound()));
            plot.setRenderer(i, renderer(figure.series().get(i)));
        }
        JFreeChart chart = new JFreeChart(figure.title(), TEXT.deriveFont(Font.BOLD), plot, true);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(4, 0, 4, 12));
        chart.getLegend().setItemFont(SMALL);
        chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 12));
        if (figure.series().stream().anyMatch(series -> !series.inLegend() && series.style() == Series.Style.LINE)) {
            TextTitle key = new TextTitle("Lines: theory. Marks: simulation.", SMALL);
            key.setPosition(RectangleEdge.BOTTOM);
            chart.addSubtitle(0, key);
        }
        return chart;
    }

    private static Stream<Series.Point> points(Figure figure) {
        return figure.series().stream().flatMap(series -> series.points().stream());
    }

    static ValueAxis axis(Axis spec, DoubleStream values) {
        DoubleSummaryStatistics data = values.filter(spec::shows).summaryStatistics();
        double min = !Double.isNaN(spec.min()) ? spec.min() : data.getCount() > 0 ? data.getMin() : 1;
        double max = !Double.isNaN(spec.max()) ? spec.max() : data.getCount() > 0 ? data.getMax() : 1;
        ValueAxis axis;
        if (!spec.categories().isEmpty()) {
            org.jfree.chart.axis.SymbolAxis names = new org.jfree.chart.axis.SymbolAxis(
                    spec.label(), spec.categories().toArray(String[]::new));
            names.setGridBandsVisible(false);
            names.setRange(min, max);
            names.setVerticalTickLabels(spec.categories().size()
                            * spec.categories().stream()
                                    .mapToInt(String::length)
                                    .max()
                                    .orElse(0)
                    > 56);
            axis = names;
        } else if (spec.log()) {
            // Close around the data, but always with two labelled decades.
            double low = Math.log10(min) - 0.15;
            double high = Math.log10(max) + 0.15;
            high = Math.floor(high) < Math.ceil(low) ? Math.ceil(high) + 0.05 : high;
            if (Double.isNaN(spec.min())) {
                low = Math.min(low, Math.floor(high) - 1.05);
            } else {
                low = Math.log10(min) - 0.03;
                high = Math.max(high, Math.ceil(low) + 1.05);
            }
            LogAxis log = new LogAxis(spec.label());
            log.setSmallestValue(Double.MIN_NORMAL);
            log.setRange(Math.pow(10, low), Math.pow(10, high));
            log.setTickUnit(new NumberTickUnit(Math.ceil((high - low) / 8)));
            log.setNumberFormatOverride(new PowersOfTen());
            axis = log;
        } else {
            double margin = max > min + 1e-9 * Math.abs(min) ? 0.03 * (max - min) : Math.max(1, 0.03 * Math.abs(min));
            NumberAxis linear = new NumberAxis(spec.label());
            linear.setRange(min - margin, max + margin);
            linear.setNumberFormatOverride(
                    new DecimalFormat("0.#########", DecimalFormatSymbols.getInstance(Locale.ROOT)));
            double rough = (max - min + 2 * margin) / 9;
            double decade = Math.pow(10, Math.floor(Math.log10(rough)));
            linear.setTickUnit(new NumberTickUnit(decade
                    * DoubleStream.of(1, 2, 5)
                            .filter(step -> step * decade >= rough)
                            .findFirst()
                            .orElse(10)));
            axis = linear;
        }
        axis.setLabelFont(TEXT);
        axis.setTickLabelFont(SMALL);
        axis.setAxisLineVisible(false);
        return axis;
    }

    /** A value that its axis cannot show, such as zero on a log scale, leaves a gap. */
    private static YIntervalSeriesCollection dataset(Figure figure, Series series, double floor) {
        YIntervalSeries values = new YIntervalSeries(series.label(), false, true);
        values.setNotify(false);
        for (Series.Point point : series.points()) {
            if (figure.x().shows(point.x())) {
                double y = figure.y().shows(point.y()) ? point.y() : Double.NaN;
                boolean interval = !Double.isNaN(y) && Double.isFinite(point.high() - point.low());
                values.add(point.x(), y, interval ? Math.max(floor, point.low()) : y, interval ? point.high() : y);
            }
        }
        YIntervalSeriesCollection dataset = new YIntervalSeriesCollection();
        dataset.addSeries(values);
        return dataset;
    }

    private static XYErrorRenderer renderer(Series series) {
        Series.Style style = series.style();
        boolean line = style == Series.Style.LINE || style == Series.Style.DASHED;
        XYErrorRenderer renderer = new XYErrorRenderer();
        renderer.setDrawXError(false);
        renderer.setDrawYError(series.points().stream().anyMatch(point -> point.low() < point.high()));
        renderer.setErrorStroke(new BasicStroke(1));
        renderer.setDefaultLinesVisible(line || style == Series.Style.JOINED_MARKS);
        renderer.setDefaultShapesVisible(!line);
        renderer.setDefaultShapesFilled(style == Series.Style.DOTS || style == Series.Style.CROSSES);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setSeriesVisibleInLegend(0, series.inLegend());
        renderer.setSeriesPaint(0, new Color(COLOURS[series.colour() % COLOURS.length]));
        renderer.setSeriesOutlineStroke(0, new BasicStroke(1.2f));
        float[] dashes = style == Series.Style.DASHED ? new float[] {6, 4} : null;
        renderer.setSeriesStroke(
                0, new BasicStroke(line ? 1.6f : 0.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        renderer.setSeriesShape(
                0,
                switch (style) {
                    case DOTS -> new Rectangle2D.Double(-1.6, -1.6, 3.2, 3.2);
                    case CROSSES -> ShapeUtils.createDiagonalCross(3.5f, 0.3f);
                    default -> SHAPES.get(series.colour() % SHAPES.size());
                });
        return renderer;
    }
}
