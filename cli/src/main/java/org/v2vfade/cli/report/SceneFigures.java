package org.v2vfade.cli.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.v2vfade.cli.output.PointResult;
import org.v2vfade.cli.output.TextTable;
import org.v2vfade.cli.plot.Axis;
import org.v2vfade.cli.plot.Figure;
import org.v2vfade.cli.plot.Series;
import org.v2vfade.sim.metrics.Excerpt;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.run.Replay;
import org.v2vfade.sim.scenario.Link;
import org.v2vfade.sim.scenario.Network;

/** A close look at replication 0: one link's fading, and where the vehicles were. */
record SceneFigures(PointResult result, String label, Replay replay) {
    private static final int ENOUGH_PACKETS = 10;
    private static final int MAX_VEHICLES = 2000;
    private static final int MAX_BUILDINGS = 2000;

    /** Of the plot's area, roughly. */
    private static final double ASPECT = 1.55;

    SceneFigures(PointResult result, String label) {
        this(
                result,
                label,
                new Replay(result.point().scenario(), result.summary().excerpt()));
    }

    /** Fast fading changes many times between two packets, so it takes a close-up beside the run of packets. */
    List<Figure> fading(String name) {
        Excerpt excerpt = result.summary().excerpt();
        List<Figure> figures = new ArrayList<>();
        List<Replay.Sample> curve = replay.curve();
        String link = "From " + TextTable.printable(excerpt.tx()) + " to " + TextTable.printable(excerpt.rx())
                + " in replication 0. ";
        List<Excerpt.Packet> inView = excerpt.packets().stream()
                .filter(packet -> !curve.isEmpty()
                        && packet.nanos() <= curve.get(curve.size() - 1).nanos())
                .toList();
        if (!inView.isEmpty()) {
            List<Series> series = new ArrayList<>(List.of(new Series(
                    "Channel",
                    Series.Style.LINE,
                    5,
                    true,
                    curve.stream()
                            .map(sample -> point(sample.nanos(), sample.snr()))
                            .toList())));
            series.addAll(marks(inView));
            figures.add(figure(
                    name, "Fading: " + label, link + "The link was picked for having a loss, if any had one.", series));
        }
        if (inView.size() < Math.min(ENOUGH_PACKETS, excerpt.packets().size())) {
            figures.add(figure(
                    name + "-packets",
                    "Packets: " + label,
                    link + "Each mark is the SNR at the start of a packet, without interference.",
                    marks(excerpt.packets())));
        }
        return figures;
    }

    private Figure figure(String name, String title, String caption, List<Series> series) {
        return new Figure(
                name,
                title,
                caption,
                Axis.linear(String.format(Locale.ROOT, "Time after %.3f s (ms)", replay.anchorNanos() / 1e9)),
                Axis.linear("SNR (dB)"),
                series);
    }

    private List<Series> marks(List<Excerpt.Packet> packets) {
        Function<Predicate<Fate>, List<Series.Point>> where = wanted -> packets.stream()
                .filter(packet -> wanted.test(packet.fate()))
                .map(packet -> point(packet.nanos(), packet.snr()))
                .toList();
        return Stream.of(
                        new Series("Received", Series.Style.MARKS, 0, true, where.apply(fate -> fate == Fate.RECEIVED)),
                        new Series("Lost: weak", Series.Style.CROSSES, 1, true, where.apply(fate -> fate == Fate.WEAK)),
                        new Series(
                                "Lost: contention",
                                Series.Style.MARKS,
                                3,
                                true,
                                where.apply(fate -> fate != Fate.RECEIVED && fate != Fate.WEAK)))
                .filter(series -> !series.points().isEmpty())
                .toList();
    }

    private Series.Point point(long nanos, double snr) {
        return new Series.Point((nanos - replay.anchorNanos()) / 1e6, Decibels.ofRatio(snr));
    }

    /** A link has no places, so its map is a sketch of its angles. */
    Figure map() {
        if (!(result.point().scenario().setting() instanceof Network network)) {
            return sketch((Link) result.point().scenario().setting());
        }
        List<Position> places = List.copyOf(replay.positions().values());
        DoubleSummaryStatistics xs = places.stream().mapToDouble(Position::x).summaryStatistics();
        DoubleSummaryStatistics ys = places.stream().mapToDouble(Position::y).summaryStatistics();
        double width = Math.max(20, Math.max(xs.getMax() - xs.getMin(), ASPECT * (ys.getMax() - ys.getMin())));
        double height = Math.min(width / ASPECT, Math.max(20, 4 * (ys.getMax() - ys.getMin())));
        List<Series.Point> walls = network.environment().buildings().outlines().stream()
                .filter(outline -> Math.abs(outline.get(0).x() - middle(xs)) < width
                        && Math.abs(outline.get(0).y() - middle(ys)) < height)
                .limit(MAX_BUILDINGS)
                .flatMap(outline -> Stream.concat(
                        points(outline).stream(),
                        Stream.of(new Series.Point(outline.get(0).x(), Double.NaN))))
                .toList();
        Excerpt excerpt = result.summary().excerpt();
        List<Series> series = Stream.of(
                        new Series("Buildings", Series.Style.LINE, 4, true, walls),
                        new Series(
                                "Vehicles",
                                Series.Style.DOTS,
                                0,
                                true,
                                points(StatisticFigures.spread(places, MAX_VEHICLES))),
                        new Series(
                                "The link shown",
                                Series.Style.JOINED_MARKS,
                                1,
                                true,
                                points(Stream.of(excerpt.tx(), excerpt.rx())
                                        .flatMap(name -> Stream.ofNullable(
                                                replay.positions().get(name)))
                                        .toList())))
                .filter(curve -> !curve.points().isEmpty())
                .toList();
        return new Figure(
                "map",
                String.format(Locale.ROOT, "%d vehicles at %.1f s", places.size(), replay.anchorNanos() / 1e9),
                "Replication 0 of " + label + "." + (height < width / ASPECT ? " The y axis is stretched." : ""),
                around("x (m)", middle(xs), width),
                around("y (m)", middle(ys), height),
                series);
    }

    private static Figure sketch(Link link) {
        double apart = Double.isNaN(link.distanceMetres()) ? 100 : link.distanceMetres();
        double width = Math.max(20, apart + 2.4 * Math.max(link.txSpeed(), link.rxSpeed()) * ASPECT);
        List<Series> series = new ArrayList<>();
        for (boolean tx : List.of(true, false)) {
            Position start = new Position(tx ? 0 : apart, 0, 0);
            Position later = start.along(
                    Math.PI / 2 - link.phi1() + (tx ? 0 : link.phi12()), tx ? link.txSpeed() : link.rxSpeed());
            series.add(new Series(
                    tx ? "Transmitter" : "Receiver", Series.Style.MARKS, tx ? 0 : 1, true, points(List.of(start))));
            series.add(new Series("Motion", Series.Style.DASHED, tx ? 0 : 1, false, points(List.of(start, later))));
        }
        return new Figure(
                "map",
                "The two vehicles",
                "Dashes are one second of travel. The angles and the mean SNR stay fixed throughout.",
                around("x (m)", apart / 2, width),
                around("y (m)", 0, width / ASPECT),
                series);
    }

    private static double middle(DoubleSummaryStatistics values) {
        return values.getCount() == 0 ? 0 : (values.getMin() + values.getMax()) / 2;
    }

    private static Axis around(String label, double middle, double span) {
        return Axis.linear(label).between(middle - span / 2, middle + span / 2);
    }

    private static List<Series.Point> points(List<Position> places) {
        return places.stream()
                .map(place -> new Series.Point(place.x(), place.y()))
                .toList();
    }
}
