package org.v2vfade.traces;

import com.carrotsearch.hppc.LongDoubleHashMap;
import com.carrotsearch.hppc.LongHashSet;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Clock;
import org.v2vfade.sim.input.InputFile;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.LegSource;
import org.v2vfade.sim.mobility.Projection;
import org.v2vfade.sim.mobility.Survey;
import org.v2vfade.sim.mobility.VehicleId;

/**
 * A trace of positions at instants. A small one is kept in memory while the heap has room; any other is streamed again
 * for each replication.
 */
record SampledTrace(
        String format,
        Optional<Projection> projection,
        Set<String> types,
        LongPredicate numbers,
        int vehicles,
        long startNanos,
        long endNanos,
        Survey whole,
        Supplier<LegSource> legs)
        implements Trace {
    /** About 14 MB. */
    private static final int MAX_KEPT_LEGS = 60_000;

    /** Few logs are this sparse, while a log in milliseconds that is read as seconds often is. */
    private static final long SUSPECT_GAP_NANOS = 90_000_000_000L;

    /** One pass through the file. The legs are only the first. */
    private record Pass(RowLegs source, Survey survey, List<Leg> legs) {}

    /** A second reading leaves out the speeds and headings that the first has found to be wrong. */
    static SampledTrace of(InputFile file, Rows.Source source, TraceOptions options, Consumer<String> warn) {
        RowSurvey usual = new RowSurvey(source, options.degrees().orElse(source.degrees()));
        BiFunction<@Nullable Reading, LongPredicate, RowLegs> open = (doubts, comesBack) -> new RowLegs(
                file.path(), source, options, new Reading(usual, doubts), new Roster(file.path(), comesBack));
        Pass pass = read(open.apply(null, number -> true));
        Reading first = pass.source().reading;
        pass.source().places.judge();
        boolean wrongUnit = first.units.judge(file.path(), options, pass.source().places, warn);
        Reading doubts = wrongUnit || (first.wrongSpeeds.isEmpty() && first.wrongHeadings.isEmpty()) ? null : first;
        pass = doubts == null ? pass : read(open.apply(doubts, number -> true));
        report(file.path(), source, options, pass, warn);

        RowLegs found = pass.source();
        LongHashSet numbers = found.roster.numbers();
        LongHashSet comeBack = found.roster.cameBack;
        LongDoubleHashMap firstHeadings = found.reading.firstHeadings;
        SoftReference<@Nullable List<Leg>> kept =
                new SoftReference<>(pass.legs().size() <= MAX_KEPT_LEGS ? pass.legs() : null);
        return new SampledTrace(
                source.kind() + (found.places.projection().isPresent() ? ", in longitude and latitude" : ", in metres"),
                found.places.projection(),
                found.roster.types,
                numbers::contains,
                numbers.size(),
                found.firstNanos,
                found.lastNanos,
                pass.survey(),
                () -> {
                    List<Leg> legs = kept.get();
                    if (legs == null) {
                        file.checkUnchanged();
                    }
                    return facing(
                            legs == null ? open.apply(doubts, comeBack::contains) : LegSource.of(legs), firstHeadings);
                });
    }

    private static Pass read(RowLegs legs) {
        try (legs) {
            Pass pass = new Pass(legs, new Survey(Leg.FOREVER), new ArrayList<>());
            for (Leg leg = legs.next(); leg != null; leg = legs.next()) {
                pass.survey().add(leg);
                if (pass.legs().size() <= MAX_KEPT_LEGS) {
                    pass.legs().add(leg);
                }
            }
            return pass;
        }
    }

    private static void report(Path file, Rows.Source source, TraceOptions options, Pass pass, Consumer<String> warn) {
        Reading reading = pass.source().reading;
        if (pass.legs().isEmpty()) {
            StringJoiner causes = new StringJoiner("; ")
                    .add(
                            "no vehicle is ever present, as none has two rows in a row that can be joined. In a table, network.columns.id can name the column that tells the vehicles apart");
            reading.notes.warn(file, causes::add);
            throw new BadInputException(file, causes.toString());
        }
        reading.notes.warn(file, warn);
        boolean gapIsGiven = options.maxGapNanos().isPresent();
        // A row with no fix leaves a gap, but says nothing of the log's pace.
        boolean strict =
                !source.fromSumo() && !options.lenient() && !gapIsGiven && !reading.notes.has(Notes.Kind.NO_FIX);
        pass.source().roster.judge(pass.source().maxGapNanos, pass.survey().vehicleSeconds(), strict, warn);
        if (reading.survey.gapNanos > SUSPECT_GAP_NANOS && !gapIsGiven) {
            warn.accept(file + ": a vehicle's rows are about " + Clock.text(reading.survey.gapNanos)
                    + " apart; if the times are not seconds, give their unit with network.columns, as in 'time: (ms)'");
        }
    }

    /** A vehicle that has not yet driven faces the way that it first does. */
    private static LegSource facing(LegSource legs, LongDoubleHashMap firstHeadings) {
        LegSource facing = () -> {
            Leg leg = legs.next();
            return leg == null || !Double.isNaN(leg.heading())
                    ? leg
                    : leg.facing(firstHeadings.getOrDefault(leg.vehicle().number(), Math.PI / 2));
        };
        return facing.closing(legs);
    }

    @Override
    public boolean has(VehicleId vehicle) {
        return numbers.test(vehicle.number());
    }

    @Override
    public Survey survey(long seed, long untilNanos) {
        return untilNanos >= endNanos ? whole : Trace.super.survey(seed, untilNanos);
    }

    @Override
    public double slowestSpeed(long untilNanos) {
        return whole.speeds().getMin();
    }

    @Override
    public double rmsSpeed(long untilNanos) {
        return whole.rmsSpeed();
    }

    @Override
    public LegSource open(long seed) {
        return legs.get();
    }
}
