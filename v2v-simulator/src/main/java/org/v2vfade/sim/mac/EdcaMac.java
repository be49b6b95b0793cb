package org.v2vfade.sim.mac;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.radio.random.Draws;
import org.v2vfade.sim.channel.Propagation;
import org.v2vfade.sim.event.EventQueue;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.metrics.Recorder;
import org.v2vfade.sim.mobility.Vehicle;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.sim.scenario.VehicleClass;

/**
 * 802.11p broadcasts on a shared medium: every frame is sensed by, and interferes at, every station that it reaches.
 */
final class EdcaMac implements Mac {
    private final EventQueue events;
    private final Propagation propagation;
    private final List<FrameJudge> judges;
    private final List<VehicleClass> classes;
    private final Recorder recorder;
    private final Network.Contention contention;
    private final double rangeMetres;

    private final long backoffKey;
    private final Station.Levels levels;
    private final long endNanos;
    private final List<Frame> starting = new ArrayList<>();
    private final Deque<Frame> spare = new ArrayDeque<>();
    private final Deque<Frame> onAir = new ArrayDeque<>();
    private final InterferenceLog log = new InterferenceLog();
    private final Stretches interference = new Stretches();
    private final @Nullable FarField farField;
    private long framesSent;
    private Station[] bySlot = new Station[0];

    EdcaMac(
            Scenario scenario,
            Network.Contention contention,
            long seed,
            EventQueue events,
            Propagation propagation,
            List<FrameJudge> judges,
            Recorder recorder) {

        this.events = events;
        this.propagation = propagation;
        this.judges = judges;
        this.recorder = recorder;
        this.contention = contention;
        rangeMetres = scenario.topology().countedMetres();
        classes = scenario.classes();
        backoffKey = Draws.key(seed, Draws.BACKOFF);
        levels = Station.Levels.of(contention.thresholds(), scenario);
        endNanos = scenario.endNanos();
        farField = contention.nearMetres() < contention.reachMetres()
                ? new FarField(scenario, contention, propagation)
                : null;
    }

    @Override
    public void enter(Vehicle vehicle) {
        if (vehicle.slot() >= bySlot.length) {
            bySlot = Arrays.copyOf(bySlot, 2 * vehicle.slot() + 1);
        }
        if (bySlot[vehicle.slot()] != null) {
            bySlot[vehicle.slot()].reportLoad(recorder, events.now());
        }
        if (farField != null) {
            farField.enter(vehicle);
        }
        long key = Draws.key(Draws.key(backoffKey, vehicle.number()), events.now());
        bySlot[vehicle.slot()] = new Station(
                levels,
                vehicle,
                classes.get(vehicle.classIndex()).radio().antennas().count(),
                new Contender(events, classes.get(vehicle.classIndex()).category(), key, () -> transmit(vehicle)),
                log,
                events.now());
    }

    @Override
    public void send(Vehicle sender) {
        Station station = bySlot[sender.slot()];
        station.reportLoad(recorder, events.now());
        if (farField != null) {
            farField.refresh(sender, station, events.now());
        }
        station.generatedNanos = events.now();
        if (station.contender.waiting()) {
            // The new message takes the old one's place, and its turn.
            Frame unsent = radiate(sender, rangeMetres);
            Arrays.fill(unsent.fates, Fate.DROPPED);
            unsent.record(recorder);
            spare.push(unsent);
        } else {
            station.contender.request();
        }
    }

    @Override
    public void finish() {
        Stream.of(bySlot)
                .filter(Objects::nonNull)
                .forEach(station -> station.reportLoad(recorder, Math.max(endNanos, events.now())));
    }

    private Frame radiate(Vehicle sender, double radiusMetres) {
        return (spare.isEmpty() ? new Frame(propagation, sender) : spare.pop())
                .radiate(sender, events.now(), radiusMetres);
    }

    private void transmit(Vehicle sender) {
        long now = events.now();
        if (!sender.presentAt(now)) {
            return;
        }
        Frame frame = radiate(sender, Math.max(rangeMetres, contention.nearMetres()));
        if (farField != null) {
            farField.sent(sender, now);
        }
        bySlot[sender.slot()].setSending(true, now);
        if (starting.isEmpty()) {
            events.at(now, EventQueue.Priority.SENSE, this::begin);
        }
        starting.add(frame);
        frame.generatedNanos = bySlot[sender.slot()].generatedNanos;
        frame.serial = framesSent++;
        frame.logPosition = log.position();
        onAir.add(frame);
        events.at(
                now + classes.get(sender.classIndex()).airtimeNanos(), EventQueue.Priority.FRAME_END, () -> end(frame));
    }

    /** Frames that start together all count as interference before any is locked on to. */
    private void begin() {
        starting.forEach(this::arrive);
        starting.forEach(this::offer);
        starting.clear();
    }

    private void arrive(Frame frame) {
        long now = events.now();
        for (int i = 0; i < frame.arrivals.size(); i++) {
            if (farField != null) {
                farField.refresh(frame.arrivals.receiver(i), station(frame, i), now);
            }
            station(frame, i).add(frame.arrivals, i, now);
        }
    }

    private void offer(Frame frame) {
        long now = events.now();
        for (int i = 0; i < frame.arrivals.size(); i++) {
            frame.fates[i] = station(frame, i).offer(frame, i, now);
        }
    }

    private void end(Frame frame) {
        leave(frame);
        decide(frame);
        onAir.remove(frame);
        log.release(onAir.isEmpty() ? log.position() : onAir.getFirst().logPosition);
        bySlot[frame.sender.slot()].setSending(false, events.now());
        frame.record(recorder);
        spare.push(frame);
    }

    private void leave(Frame frame) {
        long now = events.now();
        for (int i = 0; i < frame.arrivals.size(); i++) {
            Station station = station(frame, i);
            if (frame.fates[i] == Fate.RECEIVED && !station.lockedOn(frame)) {
                frame.fates[i] = Fate.COLLISION;
            }
            station.remove(frame, i, now);
        }
    }

    private void decide(Frame frame) {
        FrameJudge judge = judges.get(frame.sender.classIndex());
        judge.frame(frame.sender.number(), frame.startNanos);
        for (int i = 0; i < frame.arrivals.size(); i++) {
            if (frame.arrivals.metres(i) <= rangeMetres) {
                Fate soFar = frame.arrivals.sensedSnr(i) < Math.max(levels.lock(), levels.sensitivity())
                        ? Fate.WEAK
                        : frame.fates[i];
                if (soFar == Fate.RECEIVED) {
                    station(frame, i).readInterference(interference);
                }
                frame.fates[i] = judge.judge(frame.at(i), soFar, interference);
            }
        }
    }

    private Station station(Frame frame, int arrival) {
        return bySlot[frame.arrivals.receiver(arrival).slot()];
    }
}
