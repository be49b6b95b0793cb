package org.v2vfade.traces;

import com.carrotsearch.hppc.LongDoubleHashMap;
import com.carrotsearch.hppc.LongHashSet;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.InputFile;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.LegSource;
import org.v2vfade.sim.mobility.Survey;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.traces.text.Clock;

/**
 * A trace of positions at instants. A small one is kept in memory while the heap has room; any other is streamed again
 * for each replication.
 */
final class SampledTrace implements Trace {
    /** About 14 MB. */
    private static final int MAX_KEPT_LEGS = 60_000;

    /** Few logs are this sparse, while a log in milliseconds that is read as seconds often is. */
    private static final long SUSPECT_GAP_NANOS = 90_000_000_000L;

    private final InputFile file;
    private final Rows.Source source;
    private final TraceOptions options;
    private final RowSurvey usual;

    /** The first reading, if it has found speeds or headings that later ones must not use. */
    private final @Nullable Reading doubts;

    private final LongDoubleHashMap firstHeadings;
    private final Survey survey;
    private final Optional<Projection> projection;
    private final long[] numbers;
    private final Set<String> types;
    private final LongHashSet comeBack;
    private final long startNanos;
    private final long endNanos;
    private final SoftReference<@Nullable List<Leg>> kept;

    /** One pass through the file. The legs are only the first. */
    private record Pass(RowLegs source, Survey survey, List<Leg> legs) {}

    SampledTrace(InputFile file, Rows.Source source, TraceOptions options, Consumer<String> warn) throws IOException {
        this.file = file;
        this.source = source;
        this.options = options;
        usual = new RowSurvey(source, options.degrees().orElse(source.degrees()));
        Pass pass = read(null);
        Reading first = pass.source().reading;
        pass.source().places.judge();
        boolean wrongUnit = first.units.judge(file.path(), options, pass.source().places, warn);
        doubts = wrongUnit || (first.wrongSpeeds.isEmpty() && first.wrongHeadings.isEmpty()) ? null : first;
        pass = doubts == null ? pass : read(doubts);
        RowLegs legs = pass.source();
        survey = pass.survey();
        report(legs, pass.legs().isEmpty(), warn);
        firstHeadings = legs.reading.firstHeadings;
        projection = legs.places.projection();
        types = legs.roster.types;
        numbers = legs.roster.numbers();
        comeBack = legs.roster.cameBack;
        startNanos = legs.firstNanos;
        endNanos = legs.lastNanos;
        kept = new SoftReference<>(pass.legs().size() <= MAX_KEPT_LEGS ? pass.legs() : null);
    }

    private Pass read(@Nullable Reading first) throws IOException {
        try (RowLegs legs = new RowLegs(
                file.path(), source, options, new Reading(usual, first), new Roster(file.path(), number -> true))) {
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

    private void report(RowLegs legs, boolean nobody, Consumer<String> warn) {
        if (nobody) {
            List<String> causes = new ArrayList<>(
                    List.of(
                            "no vehicle is ever present, as none has two rows in a row that can be joined. In a table, network.columns.id can name the column that tells the vehicles apart"));
            legs.reading.notes.warn(file.path(), causes::add);
            throw new BadInputException(file.path(), String.join("; ", causes));
        }
        legs.reading.notes.warn(file.path(), warn);
        // A row with no fix leaves a gap, but says nothing of the log's pace.
        boolean strict = !source.fromSumo()
                && !options.lenient()
                && options.maxGapNanos().isEmpty()
                && legs.reading.notes.count(Notes.Kind.NO_FIX) == 0;
        legs.roster.judge(RowLegs.maxGapNanos(source, options, usual), survey.vehicleSeconds(), strict, warn);
        if (usual.gapNanos > SUSPECT_GAP_NANOS && options.maxGapNanos().isEmpty()) {
            warn.accept(file.path() + ": a vehicle's rows are about " + Clock.text(usual.gapNanos)
                    + " apart; if the times are not seconds, give their unit with network.columns, as in 'time: (ms)'");
        }
    }

    @Override
    public String format() {
        return source.kind() + (projection.isPresent() ? ", in longitude and latitude" : ", in metres");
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
        LegSource legs = legs();
        LegSource facing = () -> {
            Leg leg = legs.next();
            return leg == null || !Double.isNaN(leg.heading())
                    ? leg
                    : leg.facing(firstHeadings.getOrDefault(leg.vehicle().number(), Math.PI / 2));
        };
        return facing.closing(legs);
    }

    private LegSource legs() {
        List<Leg> legs = kept.get();
        if (legs != null) {
            return LegSource.of(legs);
        }
        try {
            file.checkUnchanged();
            return new RowLegs(
                    file.path(),
                    source,
                    options,
                    new Reading(usual, doubts),
                    new Roster(file.path(), comeBack::contains));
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
