package org.v2vfade.sim.trace;

import com.carrotsearch.hppc.LongDoubleHashMap;
import com.carrotsearch.hppc.LongObjectHashMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.LegSource;

/**
 * Joins a vehicle's samples in consecutive timesteps into legs. One that is missing from a timestep is absent, and is
 * not interpolated.
 */
final class TimestepLegs implements LegSource {
    private final Path file;
    private final TimestepReader reader;
    private final Deque<Leg> ready = new ArrayDeque<>();
    private final LongDoubleHashMap travelled = new LongDoubleHashMap();
    private LongObjectHashMap<Sample> previous = new LongObjectHashMap<>();
    private long firstNanos = Long.MIN_VALUE;
    private long lastNanos = Long.MIN_VALUE;

    TimestepLegs(Path file, TimestepReader reader) {
        this.file = file;
        this.reader = reader;
    }

    @Override
    public @Nullable Leg next() {
        try {
            while (ready.isEmpty()) {
                Timestep step = reader.next();
                if (step == null) {
                    return null;
                }
                add(step);
            }
            return ready.poll();
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    private void add(Timestep step) {
        if (step.nanos() <= lastNanos) {
            throw new BadInputException(
                    file,
                    step.line(),
                    "time must increase, but " + step.nanos() / 1e9 + " s follows " + lastNanos / 1e9 + " s");
        }
        LongObjectHashMap<Sample> present =
                new LongObjectHashMap<>(step.samples().size());
        for (Sample sample : step.samples()) {
            long number = sample.vehicle().number();
            if (present.put(number, sample) != null) {
                throw new BadInputException(
                        file,
                        sample.line(),
                        "vehicle " + BadInputException.quote(sample.vehicle().name()) + " appears twice at "
                                + step.nanos() / 1e9 + " s");
            }
            travelled.putIfAbsent(number, 0);
            Sample before = previous.get(number);
            if (before != null) {
                join(before, sample, step.nanos());
            }
        }
        previous = present;
        firstNanos = firstNanos == Long.MIN_VALUE ? step.nanos() : firstNanos;
        lastNanos = step.nanos();
    }

    /** A lane change is a sideways jump, so the distance travelled comes from the speed where the trace has one. */
    private void join(Sample from, Sample to, long endNanos) {
        double seconds = (endNanos - lastNanos) / 1e9;
        double recorded = (Math.abs(from.speed()) + Math.abs(to.speed())) / 2;
        double speed = Double.isNaN(recorded) ? from.position().distanceTo(to.position()) / seconds : recorded;
        double heading = Double.isNaN(to.heading()) ? from.position().headingTo(to.position()) : to.heading();
        long number = to.vehicle().number();
        Leg leg = new Leg(
                from.vehicle(),
                lastNanos,
                endNanos,
                from.position(),
                to.position(),
                travelled.get(number),
                speed,
                heading);
        travelled.put(number, leg.finalMetres());
        ready.add(leg);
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
