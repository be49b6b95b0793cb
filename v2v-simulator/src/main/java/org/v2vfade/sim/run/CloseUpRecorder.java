package org.v2vfade.sim.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.v2vfade.sim.channel.ModelFailure;
import org.v2vfade.sim.event.EventQueue;
import org.v2vfade.sim.metrics.Attempt;
import org.v2vfade.sim.metrics.CloseUp;
import org.v2vfade.sim.metrics.PacketLog;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.sim.scenario.Scenario;

/**
 * Follows one link, preferably once the run is under way. Unless the scenario names it, the link is chosen from the
 * motion alone, so that it is the same under every channel.
 */
final class CloseUpRecorder implements PacketLog {
    private static final int PACKETS = 60;
    private static final int SAMPLES = 600;
    private static final int SPECTRA = 60;
    private static final int PLACES = 2000;
    private static final double CYCLES = 25;
    private static final long LONGEST_WAIT_NANOS = 60_000_000_000L;
    private static final int TRIES = 20;

    /**
     * One link while the run goes on.
     *
     * @param speeds the sum of its ends' speeds, in which moving scatterers count too
     * @param snr for an instant up to the present; NaN once an end has left
     * @param spectrum the SNR on each subcarrier, for an instant near the present
     */
    record Probe(double speeds, LongToDoubleFunction snr, LongFunction<double[]> spectrum, List<Position> ends) {}

    /** What the recorder may look at. Looking changes nothing in the run. */
    interface View {
        Optional<Probe> probe(VehicleId tx, VehicleId rx, long nanos);

        List<Position> places(long nanos);

        /** A sender and a receiver in range of it; empty if there is none. */
        List<VehicleId> typicalLink(long nanos);
    }

    private final Scenario scenario;
    private final EventQueue events;
    private final View view;
    private final long underWayNanos;
    private final List<CloseUp.Packet> packets = new ArrayList<>();
    private List<CloseUp.Sample> curve = new ArrayList<>();
    private List<CloseUp.Spectrum> spectra = List.of();
    private CloseUp.Scene scene;
    private VehicleId tx = new VehicleId("", -1);
    private VehicleId rx = tx;
    private List<VehicleId> chosen;
    private int bestRank = -1;

    CloseUpRecorder(Scenario scenario, EventQueue events, View view) {
        this.scenario = scenario;
        this.events = events;
        this.view = view;
        long start = scenario.startNanos();
        underWayNanos = start + Math.min(scenario.durationNanos() / 3, LONGEST_WAIT_NANOS);
        scene = new CloseUp.Scene(start, 0, List.of(), List.of(), List.of());
        events.at(start, EventQueue.Priority.SEND, () -> scene = scene(start, List.of()));
        chosen = scenario.output().closeUp();
        for (int i = 0; i < TRIES; i++) {
            long nanos = underWayNanos + (scenario.endNanos() - underWayNanos) / TRIES * i;
            events.at(
                    nanos,
                    EventQueue.Priority.SEND,
                    () -> chosen = chosen.isEmpty() ? view.typicalLink(nanos) : chosen);
        }
    }

    @Override
    public void attempt(Attempt attempt) {
        long nanos = attempt.nanos();
        VehicleId from = attempt.tx();
        VehicleId to = attempt.rx();
        int rank = rank(
                from, nanos, chosen.isEmpty() || to.number() == chosen.get(1).number());
        if (rank > bestRank) {
            bestRank = rank;
            tx = from;
            rx = to;
            packets.clear();
            curve = new ArrayList<>();
            Optional<Probe> probe = view.probe(tx, rx, nanos);
            scene = scene(nanos, probe.map(Probe::ends).orElse(List.of()));
            spectra = probe.filter(
                            unused -> scenario.radio().receiver().errorCurve().isEmpty())
                    .map(link -> spectra(link, nanos))
                    .orElse(List.of());
            probe.filter(unused -> scenario.channel().timeCorrelated()).ifPresent(link -> follow(link, nanos, curve));
        }
        if (from.number() == tx.number() && to.number() == rx.number() && packets.size() < PACKETS) {
            packets.add(new CloseUp.Packet(nanos, attempt.snr(), attempt.fate()));
        }
    }

    /** The chosen link is best once the run is under way. Until one is chosen, any link will do. */
    private int rank(VehicleId from, long nanos, boolean toChosen) {
        if (chosen.isEmpty()) {
            return 0;
        }
        return !toChosen || from.number() != chosen.get(0).number() ? -1 : nanos >= underWayNanos ? 1 : 0;
    }

    /** Once no better link can turn up, only the chosen one's sender matters. */
    @Override
    public boolean wants(VehicleId from, long nanos) {
        return bestRank < rank(from, nanos, true) || (from.number() == tx.number() && packets.size() < PACKETS);
    }

    private CloseUp.Scene scene(long nanos, List<Position> ends) {
        List<Position> all = view.places(nanos);
        int kept = Math.min(PLACES, all.size());
        List<Position> some = IntStream.range(0, kept)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / kept)))
                .toList();
        List<Position> listed = scenario.topology().motion().listedAt(nanos);
        return new CloseUp.Scene(nanos, all.size(), some, ends, listed.subList(0, Math.min(PLACES, listed.size())));
    }

    /** From the frame's start, over three cycles of the fading, but over 2 to 20 frames. */
    private List<CloseUp.Spectrum> spectra(Probe link, long firstNanos) {
        double cycles = 3e9 * scenario.channel().settings().wavelengthMetres() / link.speeds();
        long step = (long) Math.max(
                        2.0 * scenario.longestAirtimeNanos(), Math.min(20.0 * scenario.longestAirtimeNanos(), cycles))
                / SPECTRA;
        boolean moves = scenario.channel().timeCorrelated();
        try {
            return LongStream.range(0, SPECTRA)
                    .mapToObj(i -> new CloseUp.Spectrum(
                            firstNanos + i * step,
                            DoubleStream.of(link.spectrum().apply(firstNanos + (moves ? i * step : 0)))
                                    .boxed()
                                    .toList()))
                    .toList();
        } catch (ModelFailure e) {
            return List.of();
        }
    }

    /** Starts a little before the first packet, but not so early that an unrecorded one would be in view. */
    private void follow(Probe link, long firstNanos, List<CloseUp.Sample> samples) {
        double interval = (double) scenario.shortestIntervalNanos();
        double window = Math.min(
                Math.min((PACKETS - 0.5) * interval, (double) (scenario.endNanos() - firstNanos)),
                CYCLES * scenario.channel().settings().wavelengthMetres() / link.speeds() * 1e9);
        long from = firstNanos - (long) Math.min(window / 3, interval / 2);
        LongStream.rangeClosed(0, SAMPLES)
                .map(i -> from + (long) (window * i / SAMPLES))
                .filter(nanos -> nanos >= scenario.startNanos())
                .forEach(nanos -> events.at(
                        Math.max(nanos, events.now()),
                        EventQueue.Priority.SENSE,
                        () -> samples.add(new CloseUp.Sample(nanos, snr(link, nanos)))));
    }

    /** The counts need no gain between two packets, so a model's failure to give one must not end the run. */
    private static double snr(Probe link, long nanos) {
        try {
            return link.snr().applyAsDouble(nanos);
        } catch (ModelFailure e) {
            return Double.NaN;
        }
    }

    CloseUp finish() {
        long last =
                curve.isEmpty() ? Long.MIN_VALUE : curve.get(curve.size() - 1).nanos();
        List<CloseUp.Sample> throughPackets = Stream.concat(
                        curve.stream().filter(sample -> !Double.isNaN(sample.snr())),
                        packets.stream()
                                .filter(packet -> packet.nanos() <= last)
                                .map(packet -> new CloseUp.Sample(packet.nanos(), packet.snr())))
                .sorted(Comparator.comparingLong(CloseUp.Sample::nanos))
                .toList();
        return new CloseUp(tx.name(), rx.name(), List.copyOf(packets), throughPackets, spectra, scene);
    }
}
