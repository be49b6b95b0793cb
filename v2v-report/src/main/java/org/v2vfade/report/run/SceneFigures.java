package org.v2vfade.report.run;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.v2vfade.report.plot.Axis;
import org.v2vfade.report.plot.Figure;
import org.v2vfade.report.plot.HeatMap;
import org.v2vfade.report.plot.Series;
import org.v2vfade.sim.metrics.CloseUp;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.scenario.Link;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.study.files.TextTable;
import org.v2vfade.study.results.Finding;

/** A close look at replication 0: one link's fading, and where the vehicles were. */
record SceneFigures(Finding result, String label) {
    private static final int ENOUGH_PACKETS = 10;

    private static final double EDGE_MHZ = 26.5 * 0.15625;
    private static final int MAX_BUILDINGS = 2000;

    /** Of the plot's area, roughly. */
    private static final double ASPECT = 1.55;

    private CloseUp closeUp() {
        return result.summary().closeUp();
    }

    private CloseUp.Scene scene() {
        return Objects.requireNonNull(closeUp().scene());
    }

    /** One scale for all, so that their depths can be compared. */
    static Axis snrAxis(List<SceneFigures> scenes) {
        DoubleSummaryStatistics levels = scenes.stream()
                .map(SceneFigures::closeUp)
                .flatMapToDouble(link -> DoubleStream.concat(
                        link.curve().stream().mapToDouble(CloseUp.Sample::snr),
                        link.packets().stream().mapToDouble(CloseUp.Packet::snr)))
                .map(Decibels::ofRatio)
                .filter(Double::isFinite)
                .summaryStatistics();
        Axis axis = Axis.linear("SNR (dB)");
        return levels.getCount() == 0 ? axis : axis.between(levels.getMin(), levels.getMax());
    }

    private List<CloseUp.Packet> packetsOnCurve() {
        List<CloseUp.Sample> curve = closeUp().curve();
        return closeUp().packets().stream()
                .filter(packet -> !curve.isEmpty()
                        && packet.nanos() <= curve.get(curve.size() - 1).nanos())
                .toList();
    }

    /** Fast fading changes many times between two packets, so its curve shows too few of them. */
    boolean needsBoth() {
        return !packetsOnCurve().isEmpty() && needsPackets();
    }

    private boolean needsPackets() {
        return packetsOnCurve().size()
                < Math.min(ENOUGH_PACKETS, closeUp().packets().size());
    }

    /** The run of packets comes first, since a model with no course in time has only that. */
    List<Figure> fading(String name, Axis snr, boolean withPackets) {
        String link = "From " + TextTable.printable(closeUp().tx()) + " to "
                + TextTable.printable(closeUp().rx()) + " in replication 0. ";
        Axis time = Axis.linear(String.format(Locale.ROOT, "Time after %.3f s (ms)", scene().nanos() / 1e9));
        List<Figure> figures = new ArrayList<>();
        if ((withPackets || needsPackets()) && !closeUp().packets().isEmpty()) {
            figures.add(new Figure(
                    name + "-packets",
                    "Packets: " + label,
                    link + "Each mark is the SNR at the start of a packet, without interference.",
                    time,
                    snr,
                    marks(closeUp().packets())));
        }
        if (!packetsOnCurve().isEmpty()) {
            Stream<Series.Point> curve = closeUp().curve().stream().map(sample -> point(sample.nanos(), sample.snr()));
            List<Series> series = new ArrayList<>(List.of(Series.of("Channel", Series.Style.LINE, 5, curve)));
            series.addAll(marks(packetsOnCurve()));
            figures.add(new Figure(
                    name,
                    "Fading: " + label,
                    link + "The key output.close-up chooses another link of a network.",
                    time,
                    snr,
                    series));
        }
        return figures;
    }

    /** Empty unless the receiver works on subcarriers. */
    Optional<HeatMap> spectrum(String name) {
        List<CloseUp.Spectrum> spectra = closeUp().spectra();
        if (spectra.size() < 2) {
            return Optional.empty();
        }
        List<List<Double>> levels = spectra.stream()
                .map(spectrum -> spectrum.snr().stream().map(Decibels::ofRatio).toList())
                .toList();
        double highest = levels.stream().flatMap(List::stream).reduce(0.0, Math::max);
        double top = Math.ceil(highest / 3) * 3;
        String caption = "The same link, from the start of its first packet above. The longest frame lasts "
                + Headline.digits(result.point().scenario().longestAirtimeNanos() / 1e6)
                + " ms, and the receiver's training is at its start.";
        long step = spectra.get(1).nanos() - spectra.get(0).nanos();
        Axis time = Axis.linear("Time (ms)").between(0, spectra.size() * step / 1e6);
        Axis band = Axis.linear("From the carrier (MHz)").between(-EDGE_MHZ, EDGE_MHZ);
        Figure frame = new Figure(name, "Subcarriers: " + label, caption, time, band, List.of());
        return Optional.of(new HeatMap(frame, Axis.linear("SNR (dB)").between(top - 33, top), levels));
    }

    private List<Series> marks(List<CloseUp.Packet> packets) {
        Function<Set<Fate>, Stream<Series.Point>> with = fates -> packets.stream()
                .filter(packet -> fates.contains(packet.fate()))
                .map(packet -> point(packet.nanos(), packet.snr()));
        Set<Fate> contention = Set.of(Fate.DROPPED, Fate.BUSY, Fate.COLLISION);
        return Stream.of(
                        Series.of("Received", Series.Style.MARKS, 0, with.apply(Set.of(Fate.RECEIVED))),
                        Series.of("Lost: weak", Series.Style.CROSSES, 1, with.apply(Set.of(Fate.WEAK))),
                        Series.of("Lost: contention", Series.Style.MARKS, 3, with.apply(contention)))
                .filter(series -> !series.points().isEmpty())
                .toList();
    }

    private Series.Point point(long nanos, double snr) {
        return new Series.Point((nanos - scene().nanos()) / 1e6, Decibels.ofRatio(snr));
    }

    /** A link has no places, so its map is a sketch of its angles. */
    Figure map() {
        return result.point().scenario().topology().match(SceneFigures::sketch, this::map);
    }

    private Figure map(Network network) {
        List<Position> listed = scene().listed();
        List<Position> places =
                Stream.concat(scene().places().stream(), listed.stream()).toList();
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

        List<Series> series = Stream.of(
                        new Series("Buildings", Series.Style.LINE, 4, true, walls),
                        new Series("Vehicles", Series.Style.DOTS, 0, true, points(scene().places())),
                        new Series("Listed units", Series.Style.CROSSES, 2, true, points(listed)),
                        new Series("The link shown", Series.Style.JOINED_MARKS, 1, true, points(scene().ends())))
                .filter(curve -> !curve.points().isEmpty())
                .toList();
        return new Figure(
                "map",
                String.format(Locale.ROOT, "%d vehicles at %.1f s", scene().present(), scene().nanos() / 1e9),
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
