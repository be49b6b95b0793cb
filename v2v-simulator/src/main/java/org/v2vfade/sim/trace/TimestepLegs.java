package org.v2vfade.sim.trace;

import com.carrotsearch.hppc.LongDoubleHashMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.mobility.Fleet;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.LegSource;
import org.v2vfade.sim.mobility.Position;

/**
 * Joins each vehicle's successive samples into legs, in metres. A vehicle that vanishes or teleports is absent until it
 * is next recorded, and is not interpolated. Beyond the vehicles that are present, it keeps 16 bytes for each one seen.
 */
final class TimestepLegs implements LegSource {
    private static final int MAX_WAITING_LEGS = 400_000;

    /** With no recorded speed, a move faster than this is a teleport. */
    private static final double FASTEST = 200;

    /** A lane change, or a short cut across a junction. */
    private static final double SLACK_METRES = 30;

    private static final double ACCELERATION = 5;

    private final Path file;
    private final TimestepReader reader;
    private final boolean degrees;
    private final double speedUnit;
    private final UnitCheck check = new UnitCheck();
    private final LongDoubleHashMap travelled = new LongDoubleHashMap();

    /** Each vehicle's latest sample in metres, oldest first, for as long as another may join it. */
    private final Map<Long, Sample> recent = new LinkedHashMap<>();

    /** Legs are made at their ends, but must be served in order of their starts. */
    private final TreeMap<Long, Deque<Leg>> waiting = new TreeMap<>();

    private int waitingLegs;
    private @Nullable Projection projection;
    private long firstNanos = -1;
    private long lastNanos = -1;
    private long safeNanos = -1;

    TimestepLegs(Path file, TimestepReader reader, TraceOptions options) {
        this.file = file;
        this.reader = reader;
        degrees = options.degrees().orElse(reader.degrees());
        speedUnit = options.speedUnit().orElse(reader.speedUnit());
    }

    @Override
    public @Nullable Leg next() {
        try {
            while (safeNanos < Long.MAX_VALUE && (waiting.isEmpty() || waiting.firstKey() > safeNanos)) {
                Timestep step = reader.next();
                if (step == null) {
                    safeNanos = Long.MAX_VALUE;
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
        long oldest = reader.maxGapNanos() == 0 ? lastNanos : step.nanos() - reader.maxGapNanos();
        for (Iterator<Sample> samples = recent.values().iterator();
                samples.hasNext() && samples.next().nanos() < oldest; ) {
            samples.remove();
        }
        for (Sample written : step.samples()) {
            Sample sample = inMetres(written);
            Long number = sample.vehicle().number();
            Sample before = recent.remove(number);
            recent.put(number, sample);
            if (before == null) {
                travelled.putIfAbsent(number, 0);
                Trace.checkVehicles(travelled.size(), file, sample.line());
            } else if (before.nanos() == sample.nanos()) {
                throw new BadInputException(
                        file,
                        sample.line(),
                        "vehicle " + BadInputException.quote(sample.vehicle().name()) + " appears twice at "
                                + step.nanos() / 1e9 + " s; see line " + before.line());
            } else {
                join(before, sample);
            }
            if (waitingLegs > MAX_WAITING_LEGS || recent.size() > 2 * Fleet.MAX_PRESENT) {
                throw new BadInputException(
                        file,
                        sample.line(),
                        "more rows or vehicles than the limit lie within one gap; lower network.max-gap");
            }
        }
        firstNanos = firstNanos < 0 ? step.nanos() : firstNanos;
        lastNanos = step.nanos();
        safeNanos =
                recent.isEmpty() ? lastNanos : recent.values().iterator().next().nanos();
    }

    private Sample inMetres(Sample sample) {
        Position position = sample.position();
        if (degrees) {
            if (!Projection.isGeographic(position)) {
                throw new BadInputException(
                        file,
                        sample.line(),
                        "(" + position.x() + ", " + position.y()
                                + ") is not a longitude and a latitude; set network.coordinates to metres if it is in metres");
            }
            projection = projection == null ? new Projection(position) : projection;
            position = projection.project(position);
        }
        check.see(position);
        return new Sample(
                sample.vehicle(),
                sample.nanos(),
                position,
                Math.abs(sample.speed()) * speedUnit,
                sample.heading(),
                sample.line());
    }

    /** A lane change is a sideways jump, so the distance travelled comes from the speed where the trace has one. */
    private void join(Sample from, Sample to) {
        double seconds = (to.nanos() - from.nanos()) / 1e9;
        double metres = from.position().distanceTo(to.position());
        double recorded = (from.speed() + to.speed()) / 2;
        boolean known = !Double.isNaN(recorded);
        check.compare(metres / seconds, recorded);
        if (metres
                > SLACK_METRES
                        + seconds
                                * (known
                                        ? 2 * Math.max(from.speed(), to.speed()) + ACCELERATION * seconds / 2
                                        : FASTEST)) {
            check.jump(to.line());
            return;
        }
        double heading = to.heading();
        if (Double.isNaN(heading)) {
            // A vehicle that stops keeps facing the way that it came.
            heading = metres > 0 || Double.isNaN(from.heading())
                    ? from.position().headingTo(to.position())
                    : from.heading();
            recent.put(
                    to.vehicle().number(),
                    new Sample(to.vehicle(), to.nanos(), to.position(), to.speed(), heading, to.line()));
        }
        long number = to.vehicle().number();
        Leg leg = new Leg(
                from.vehicle(),
                from.nanos(),
                to.nanos(),
                from.position(),
                to.position(),
                travelled.get(number),
                known ? recorded : metres / seconds,
                heading);
        travelled.put(number, leg.finalMetres());
        waiting.computeIfAbsent(leg.startNanos(), start -> new ArrayDeque<>()).add(leg);
        waitingLegs++;
    }

    /** Call it after the last leg. */
    void judgeUnits(TraceOptions options, Consumer<String> warn) {
        check.judge(file, options, degrees, warn);
    }

    boolean degrees() {
        return degrees;
    }

    int vehicles() {
        return travelled.size();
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
