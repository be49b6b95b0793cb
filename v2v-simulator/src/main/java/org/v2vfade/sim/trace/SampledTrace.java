package org.v2vfade.sim.trace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.LegSource;
import org.v2vfade.sim.mobility.Survey;

/** A trace of positions at instants. A small one is kept in memory; a large one is streamed again for each replication. */
final class SampledTrace implements Trace {
    /** About 12 MB. */
    private static final int MAX_KEPT_LEGS = 60_000;

    private final Path file;
    private final TimestepReader.Opener opener;
    private final TraceOptions options;
    private final List<Object> stamp;
    private final Survey survey = new Survey(Leg.FOREVER);
    private final String format;
    private final boolean projected;
    private final int vehicles;
    private final long startNanos;
    private final long endNanos;
    private final @Nullable List<Leg> kept;

    SampledTrace(Path file, String kind, TimestepReader.Opener opener, TraceOptions options, Consumer<String> warn)
            throws IOException {
        this.file = file;
        this.opener = opener;
        this.options = options;
        stamp = stamp();
        List<Leg> legs = new ArrayList<>();
        try (TimestepLegs source = new TimestepLegs(file, opener.open(), options)) {
            for (Leg leg = source.next(); leg != null; leg = source.next()) {
                survey.add(leg);
                if (legs.size() <= MAX_KEPT_LEGS) {
                    legs.add(leg);
                }
            }
            source.judgeUnits(options, warn);
            projected = source.degrees();
            vehicles = source.vehicles();
            startNanos = source.firstNanos();
            endNanos = source.lastNanos();
        }
        if (legs.isEmpty()) {
            throw new BadInputException(file + ": no vehicle is recorded twice in a row, so none is ever present");
        }
        kept = legs.size() <= MAX_KEPT_LEGS ? legs : null;
        format = kind + (projected ? ", in longitude and latitude" : ", in metres");
    }

    private List<Object> stamp() throws IOException {
        return List.of(Files.size(file), Files.getLastModifiedTime(file));
    }

    @Override
    public String format() {
        return format;
    }

    @Override
    public boolean projected() {
        return projected;
    }

    @Override
    public int vehicles() {
        return vehicles;
    }

    @Override
    public long startNanos() {
        return startNanos;
    }

    @Override
    public long endNanos() {
        return endNanos;
    }

    @Override
    public Survey survey(long seed, long untilNanos) {
        return untilNanos >= endNanos ? survey : Trace.super.survey(seed, untilNanos);
    }

    @Override
    public LegSource open(long seed) {
        if (kept != null) {
            return LegSource.of(kept);
        }
        try {
            if (!stamp().equals(stamp)) {
                throw new BadInputException(file + ": the trace changed during the run");
            }
            return new TimestepLegs(file, opener.open(), options);
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }
}
