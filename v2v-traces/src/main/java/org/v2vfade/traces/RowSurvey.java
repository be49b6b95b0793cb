package org.v2vfade.traces;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.LongDoubleHashMap;
import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.mobility.Fleet;
import org.v2vfade.sim.mobility.Position;

/** What is usual in a trace, from its first 50,000 moves. Immutable once it is made. */
final class RowSurvey {
    private static final int MOVES = 50_000;
    private static final int MOST_ROWS = 3 * Fleet.MAX_PRESENT;
    private static final int MOST_VEHICLES = 20_000;

    final boolean degrees;

    /** The median time between two of a vehicle's rows. */
    final long gapNanos;

    /** How much a vehicle's move differs from the one before through rounding, jitter and steering, in metres. */
    final double noiseMetres;

    /** The median position as it is written, with the median height. */
    final Position middle;

    /** By vehicle: the code for no fix that fills its first rows. */
    final LongDoubleHashMap firstCodes = new LongDoubleHashMap();

    /** Some rows that have a height other than 0. */
    final List<Position> heights = new ArrayList<>();

    /** The last two rows of a vehicle, and whether it has had a position that cannot be a code. */
    private record Recent(@Nullable Position before, TraceRow last, boolean placed) {}

    RowSurvey(Rows.Source source, boolean degrees) {
        this.degrees = degrees;
        List<Position> places = new ArrayList<>();
        DoubleArrayList gaps = new DoubleArrayList();
        DoubleArrayList changes = new DoubleArrayList();
        LongObjectHashMap<Recent> recent = new LongObjectHashMap<>();
        try (Rows rows = source.opener().get()) {
            for (TraceRow row = rows.next();
                    row != null && gaps.size() < MOVES && places.size() < MOST_ROWS;
                    row = rows.next()) {
                Recent own = recent.get(row.vehicle().number());
                if (own != null && row.nanos() > own.last().nanos()) {
                    gaps.add((double) (row.nanos() - own.last().nanos()));
                    see(own, row, changes);
                }
                if (!row.isNobody() && (own != null || recent.size() < MOST_VEHICLES)) {
                    boolean placed = (own != null && own.placed()) || Double.isNaN(Places.pair(row.position()));
                    recent.put(
                            row.vehicle().number(),
                            new Recent(own == null ? null : own.last().position(), row, placed));
                }
                if (Places.isOnEarth(row.position(), degrees)) {
                    places.add(row.position());
                }
            }
        }
        gapNanos = gaps.isEmpty() ? 1_000_000_000 : (long) quantile(DoubleStream.of(gaps.toArray()), 0.4999);
        noiseMetres = quantile(DoubleStream.of(changes.toArray()), 0.9);
        places.stream()
                .filter(place -> Heights.isPossible(place.z()) && !Heights.mayBeCode(place.z()))
                .forEach(heights::add);
        // A GPS log has no ground at exactly 0, as a simulator has.
        double height = quantile(
                (degrees ? heights : places).stream().mapToDouble(Position::z).filter(Heights::isPossible), 0.5);
        middle = Places.middle(places, height);
    }

    private void see(Recent own, TraceRow row, DoubleArrayList changes) {
        Position last = own.last().position();
        if (!own.placed()
                && Places.isOutOfReach(
                        last, row.position(), row.nanos() - own.last().nanos(), degrees)
                && Double.isNaN(Places.pair(row.position()))) {
            firstCodes.put(row.vehicle().number(), Places.pair(last));
        }
        if (own.before() != null && Places.roughMetres(own.before(), row.position(), degrees) > 0) {
            changes.add(2 * Places.roughMetres(last, own.before().towards(row.position(), 0.5), degrees));
        }
    }

    /** 0 if there is no value. */
    static double quantile(DoubleStream values, double share) {
        double[] sorted = values.filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[(int) (share * sorted.length)];
    }
}
