package org.v2vfade.sim.trace;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.InputFile;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.LegSource;
import org.v2vfade.sim.mobility.Survey;
import org.v2vfade.sim.mobility.VehicleId;

/**
 * A trace of positions at instants. A small one is kept in memory while the heap has room; any other is streamed again
 * for each replication.
 */
final class SampledTrace implements Trace {
    /** About 14 MB. */
    private static final int MAX_KEPT_LEGS = 60_000;

    private final InputFile file;
    private final TimestepReader.Opener opener;
    private final TraceOptions options;
    private final String kind;
    private final Repairs repairs;
    private final Doubts doubts;
    private final Survey survey;
    private final Optional<Projection> projection;
    private final long[] numbers;
    private final Set<String> types;
    private final LongPredicate comesBack;
    private final long startNanos;
    private final long endNanos;
    private final SoftReference<@Nullable List<Leg>> kept;

    /** One pass through the file. The legs are only the first. */
    private record Reading(TimestepLegs source, Survey survey, List<Leg> legs) {}

    SampledTrace(InputFile file, String kind, TimestepReader.Opener opener, TraceOptions options, Consumer<String> warn)
            throws IOException {
        this.file = file;
        this.kind = kind;
        this.opener = opener;
        this.options = options;
        // Each repair may uncover the need for another. Speeds and headings are judged once the places are right.
        Repairs wanted = Repairs.NONE;
        Repairs tried;
        Reading reading;
        do {
            tried = wanted;
            reading = read(tried, new Doubts());
            wanted = tried.and(
                    reading.source().oddities().repairs(reading.source().places(), options.maxGapNanos()));
        } while (!wanted.equals(tried));
        repairs = wanted;
        Oddities found = reading.source().oddities();
        reading.source().places().judge();
        doubts = found.units.judge(file.path(), options, reading.source().places(), warn) ? new Doubts() : found.doubts;
        reading = doubts.isEmpty() ? reading : read(repairs, doubts);
        TimestepLegs source = reading.source();
        if (reading.legs().isEmpty()) {
            throw new BadInputException(file.path(), whyNobody(source));
        }
        source.oddities().warn(file.path(), repairs, warn);
        survey = reading.survey();
        projection = source.places().projection();
        types = source.types();
        numbers = source.numbers();
        comesBack = source.cameBack();
        startNanos = source.firstNanos();
        endNanos = source.lastNanos();
        kept = new SoftReference<>(reading.legs().size() <= MAX_KEPT_LEGS ? reading.legs() : null);
    }

    private String whyNobody(TimestepLegs source) {
        int ids = source.numbers().length;
        long jumps = source.oddities().count(Oddities.Kind.JUMP);
        long noFixes = source.oddities().count(Oddities.Kind.NO_FIX);
        long pedestrians = source.oddities().count(Oddities.Kind.WALKER);
        List<String> causes = new ArrayList<>();
        if (jumps > 0) {
            causes.add("all " + jumps
                    + " moves are further than a vehicle could drive; check the units of time and position");
        } else if (ids == 0) {
            causes.add("no row places a vehicle");
        } else {
            causes.add("no vehicle is recorded twice in a row, so none is ever present");
            causes.addAll(opener.adviceOnIds(ids));
        }
        causes.addAll(opener.leftOut());
        if (pedestrians > 0) {
            causes.add(pedestrians + " rows are of pedestrians, and are left out");
        }
        if (noFixes > 0) {
            causes.add(noFixes + " rows have a position that is no place, and are left out");
        }
        return String.join("; ", causes);
    }

    private Reading read(Repairs wanted, Doubts doubted) throws IOException {
        try (TimestepLegs source =
                new TimestepLegs(file.path(), opener.open(), options, wanted, doubted, number -> true)) {
            Reading reading = new Reading(source, new Survey(Leg.FOREVER), new ArrayList<>());
            for (Leg leg = source.next(); leg != null; leg = source.next()) {
                reading.survey().add(leg);
                if (reading.legs().size() <= MAX_KEPT_LEGS) {
                    reading.legs().add(leg);
                }
            }
            return reading;
        }
    }

    @Override
    public String format() {
        return kind + (projection.isPresent() ? ", in longitude and latitude" : ", in metres");
    }

    @Override
    public Optional<Projection> projection() {
        return projection;
    }

    @Override
    public boolean has(VehicleId vehicle) {
        return Arrays.binarySearch(numbers, vehicle.number()) >= 0;
    }

    @Override
    public int vehicles() {
        return numbers.length;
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
    public double slowestSpeed(long untilNanos) {
        return survey.speeds().getMin();
    }

    @Override
    public LegSource open(long seed) {
        List<Leg> legs = kept.get();
        if (legs != null) {
            return LegSource.of(legs);
        }
        try {
            file.checkUnchanged();
            return new TimestepLegs(file.path(), opener.open(), options, repairs, doubts, comesBack);
        } catch (IOException e) {
            throw BadInputException.unreadable(file.path(), e);
        }
    }

    @Override
    public double rmsSpeed(long untilNanos) {
        return survey.rmsSpeed();
    }

    @Override
    public Set<String> types() {
        return types;
    }
}
