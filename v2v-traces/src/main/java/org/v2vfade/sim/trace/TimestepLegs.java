package org.v2vfade.sim.trace;

import com.carrotsearch.hppc.LongDoubleHashMap;
import com.carrotsearch.hppc.LongHashSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.mobility.Fleet;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.LegSource;
import org.v2vfade.sim.mobility.Position;

/**
 * Joins each vehicle's successive samples into legs, in metres. A vehicle that vanishes or teleports is absent until it
 * is next recorded, and is not interpolated. A first reading keeps each vehicle's odometer, and notes those that come
 * back; later ones need keep only theirs.
 */
final class TimestepLegs implements LegSource {
    private static final int MAX_WAITING_LEGS = 400_000;
    private static final int MAX_TYPES = 10_000;

    /** A second row for the same instant that is this near the first only repeats it. */
    private static final double SAME_PLACE_METRES = 0.01;

    /** Stands for the distance travelled by a vehicle that has had no leg yet. */
    private static final double NO_LEG = -1;

    private final Path file;
    private final TimestepReader reader;
    private final Repairs repairs;
    private final Doubts doubts;
    private final LongPredicate comesBack;
    private final LongHashSet cameBack = new LongHashSet();
    private final Set<String> types = new TreeSet<>();
    private final Places places;
    private final double speedUnit;
    private final Oddities oddities = new Oddities();
    private final LongDoubleHashMap travelled = new LongDoubleHashMap();

    /** The tracks that another sample may still join, the one with the oldest last sample first. */
    private final Map<Long, Track> recent = new LinkedHashMap<>();

    /** Legs are made at their ends, but must be served in order of their starts. */
    private final TreeMap<Long, Deque<Leg>> waiting = new TreeMap<>();

    private int waitingLegs;
    private long firstNanos = -1;
    private long lastNanos = -1;
    private long safeNanos = -1;

    TimestepLegs(
            Path file,
            TimestepReader reader,
            TraceOptions options,
            Repairs repairs,
            Doubts doubts,
            LongPredicate comesBack) {
        this.doubts = doubts;
        this.comesBack = comesBack;
        this.file = file;
        this.reader = reader;
        this.repairs = repairs;
        places = new Places(file, options.degrees().orElse(reader.degrees()));
        repairs.origin().ifPresent(places::projectAbout);
        speedUnit = options.speedUnit().orElse(reader.speedUnit());
    }

    @Override
    public @Nullable Leg next() {
        try {
            while (safeNanos < Long.MAX_VALUE && (waiting.isEmpty() || waiting.firstKey() > safeNanos)) {
                Timestep step = reader.next();
                if (step == null) {
                    safeNanos = Long.MAX_VALUE;
                    // A vehicle that SUMO lets depart in its last timestep is nothing to warn of.
                    endTracks(reader.maxGapNanos() > 0 ? Long.MAX_VALUE : lastNanos);
                } else {
                    add(step);
                }
            }
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
        Map.Entry<Long, Deque<Leg>> first = waiting.firstEntry();
        if (first == null) {
            return null;
        }
        if (first.getValue().size() == 1) {
            waiting.remove(first.getKey());
        }
        waitingLegs--;
        return first.getValue().poll();
    }

    private void add(Timestep step) {
        if (step.nanos() <= lastNanos) {
            throw new BadInputException(
                    file,
                    step.line(),
                    "time must increase, but " + step.nanos() / 1e9 + " s follows " + lastNanos / 1e9 + " s");
        }
        if (reader.maxGapNanos() > 0) {
            endTracks(step.nanos() - reader.maxGapNanos());
        } else if (lastNanos >= 0) {
            oddities.steps.add(step.nanos() - lastNanos);
            endTracks(Math.max(lastNanos, step.nanos() - repairs.maxStepNanos()));
        }
        for (TraceRow written : step.samples()) {
            if (ActorTypes.isWalker(written.vehicle().type())) {
                oddities.note(Oddities.Kind.WALKER, written.line());
            } else if (!places.isPlace(written.position(), written.line())
                    || isCode(repairs.noPositions(), PositionCodes.of(written.position()))) {
                oddities.note(Oddities.Kind.NO_FIX, written.line());
            } else {
                add(written);
            }
        }
        firstNanos = firstNanos < 0 ? step.nanos() : firstNanos;
        lastNanos = step.nanos();
        safeNanos = recent.isEmpty()
                ? lastNanos
                : recent.values().iterator().next().last().nanos();
    }

    private void endTracks(long beforeNanos) {
        for (Iterator<Track> tracks = recent.values().iterator(); tracks.hasNext(); tracks.remove()) {
            TraceRow last = tracks.next().last();
            if (last.nanos() >= beforeNanos) {
                return;
            }
            if (travelled.get(last.vehicle().number()) == NO_LEG) {
                oddities.unjoined(last.vehicle());
            }
            if (!comesBack.test(last.vehicle().number())) {
                travelled.remove(last.vehicle().number());
            }
        }
    }

    private void add(TraceRow written) {
        Long number = written.vehicle().number();
        Track track = recent.remove(number);
        oddities.positionCodes.see(written.position());
        oddities.heightCodes.see(written.position().z());
        TraceRow sample = inMetres(written, track);
        if (track == null) {
            if (types.size() < MAX_TYPES) {
                types.add(sample.vehicle().type());
            }
            track = new Track(sample, written.position(), oddities, doubts);
            if (!travelled.putIfAbsent(number, NO_LEG)) {
                cameBack.add(number);
            }
            Trace.checkVehicles(travelled.size(), file, sample.line());
        } else if (track.last().nanos() < sample.nanos()) {
            join(track, sample, written.position());
        } else if (track.last().position().distanceTo(sample.position()) > SAME_PLACE_METRES) {
            throw new BadInputException(
                    file,
                    sample.line(),
                    "vehicle " + BadInputException.quote(sample.vehicle().name()) + " appears twice at "
                            + sample.nanos() / 1e9 + " s, in two places; see line "
                            + track.last().line());
        }
        recent.put(number, track);
        if (waitingLegs > MAX_WAITING_LEGS || recent.size() > 2 * Fleet.MAX_PRESENT) {
            throw new BadInputException(
                    file,
                    sample.line(),
                    "more rows or vehicles than the limit lie within one gap; lower network.max-gap");
        }
    }

    private TraceRow inMetres(TraceRow sample, @Nullable Track track) {
        Position position = places.inMetres(sample.position(), sample.line());
        double z = oddities.height(
                HeightCodes.isNoHeight(position.z()) || isCode(repairs.noHeights(), position.z() + 0.0)
                        ? Double.NaN
                        : position.z(),
                track == null ? Double.NaN : track.last().position().z(),
                sample.line());
        return new TraceRow(
                sample.vehicle(),
                sample.nanos(),
                new Position(position.x(), position.y(), repairs.flat() || Double.isNaN(z) ? 0 : z),
                sample.speed() * speedUnit,
                sample.heading(),
                sample.line());
    }

    private static boolean isCode(Set<Double> codes, double value) {
        return !codes.isEmpty() && codes.contains(value);
    }

    private void join(Track track, TraceRow to, Position written) {
        long number = to.vehicle().number();
        double before = travelled.get(number);
        Leg leg = track.join(to, written, Math.max(0, before));
        if (leg != null) {
            if (before == NO_LEG) {
                oddities.joined(number);
            }
            travelled.put(number, leg.finalMetres());
            waiting.computeIfAbsent(leg.startNanos(), start -> new ArrayDeque<>())
                    .add(leg);
            waitingLegs++;
        }
    }

    Oddities oddities() {
        return oddities;
    }

    Set<String> types() {
        return types;
    }

    Places places() {
        return places;
    }

    /** The numbers of the vehicles seen, in order. */
    long[] numbers() {
        long[] numbers = travelled.keys().toArray();
        Arrays.sort(numbers);
        return numbers;
    }

    /** The vehicles that have been absent, and then recorded again. */
    LongPredicate cameBack() {
        return cameBack::contains;
    }

    long firstNanos() {
        return firstNanos;
    }

    long lastNanos() {
        return lastNanos;
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }
}
