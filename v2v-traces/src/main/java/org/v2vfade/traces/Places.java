package org.v2vfade.traces;

import com.carrotsearch.hppc.LongDoubleHashMap;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.Projection;

/** Turns the positions that a trace has written into metres, and tells which of them stand for no fix. */
final class Places {
    /** Nothing on a road is faster. */
    static final double FASTEST = 200;

    /** A lane change, or a short cut across a junction. */
    static final double SLACK_METRES = 30;

    private static final double METRES_A_DEGREE = 111_000;

    /** No map of the Earth has a coordinate this large. TraCI writes -2^30 for a vehicle that is off the road. */
    private static final double FURTHEST_METRES = 1e9;

    /** Further than this from the middle of a trace, (0, 0) is no place. A first fix is then no origin. */
    private static final double STRAY_METRES = 1e5;

    private static final double TOLERABLE_SHORTENING = 1e-3;

    private final Path file;
    private final boolean degrees;
    private final Position middle;
    private final LongDoubleHashMap codes;
    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    private @Nullable Projection projection;
    private @Nullable BadInputException firstFault;
    private long placesLessFaults;
    private double furthestMetres;

    /** Takes the median of the written positions, and any vehicle's code that is known already. */
    Places(Path file, boolean degrees, Position middle, LongDoubleHashMap codes) {
        this.file = file;
        this.degrees = degrees;
        this.middle = middle;
        this.codes = codes.clone();
    }

    /** For a file that is held in memory. */
    static Places of(Path file, TraceOptions options, Stream<Position> written) {
        boolean degrees = options.degrees().orElse(false);
        List<Position> some = written.filter(place -> isOnEarth(place, degrees))
                .limit(100_000)
                .toList();
        return new Places(file, degrees, middle(some, 0), new LongDoubleHashMap());
    }

    /** The median of those that are not (0, 0). */
    static Position middle(List<Position> written, double height) {
        List<Position> real = written.stream().filter(place -> pair(place) != 0).toList();
        return new Position(
                RowSurvey.quantile(real.stream().mapToDouble(Position::x), 0.5),
                RowSurvey.quantile(real.stream().mapToDouble(Position::y), 0.5),
                height);
    }

    /** The whole number that fills both coordinates, as a code does, or NaN. */
    static double pair(Position written) {
        return written.x() == written.y() && written.x() == Math.rint(written.x()) ? written.x() + 0.0 : Double.NaN;
    }

    static boolean isOnEarth(Position written, boolean degrees) {
        return degrees
                ? Projection.isGeographic(written)
                : Math.max(Math.abs(written.x()), Math.abs(written.y())) < FURTHEST_METRES;
    }

    /** Over the ground, between two written positions. */
    static double roughMetres(Position from, Position to, boolean degrees) {
        double east = degrees
                ? Math.IEEEremainder(to.x() - from.x(), 360) * Math.cos(Math.toRadians(from.y()))
                : to.x() - from.x();
        return Math.hypot(east, to.y() - from.y()) * (degrees ? METRES_A_DEGREE : 1);
    }

    static boolean isOutOfReach(Position from, Position to, long nanos, boolean degrees) {
        return roughMetres(from, to, degrees) > SLACK_METRES + FASTEST * 1e-9 * (double) nanos;
    }

    /**
     * Whether a position is empty, off the Earth, or a code. That is (0, 0) far from all others, a pair such as (-9999,
     * -9999), or any pair that the vehicle cannot have reached from a neighbouring row, so many nanoseconds away.
     */
    boolean isMissing(long vehicle, Position written, @Nullable Position neighbour, long nanos, long line) {
        double pair = pair(written);
        if (Double.isNaN(pair)) {
            boolean place = isOnEarth(written, degrees);
            placesLessFaults += place ? 1 : Double.isNaN(written.x()) ? 0 : -1;
            firstFault = place || firstFault != null || Double.isNaN(written.x()) ? firstFault : noPlace(written, line);
            return !place;
        }
        if (neighbour != null && nanos > 0 && isOutOfReach(neighbour, written, nanos, degrees)) {
            codes.put(vehicle, pair);
        }
        return !isOnEarth(written, degrees)
                || codes.getOrDefault(vehicle, Double.NaN) == pair
                || (Math.abs(pair) >= 9999 && Math.log10(Math.abs(pair) + 1) % 1 == 0)
                || (pair == 0 && roughMetres(written, middle, degrees) > STRAY_METRES);
    }

    /** Refuses if half of the positions or more were no places, and no plain codes either. */
    void judge() {
        if (firstFault != null && placesLessFaults <= 0) {
            throw firstFault;
        }
    }

    /** Several units may fit, so it says where each would put the vehicle, and leaves the choice to the user. */
    private BadInputException noPlace(Position written, long line) {
        String scales = IntStream.of(7, 6, 5)
                .filter(digits -> written.x() == Math.rint(written.x())
                        && Math.abs(written.y()) > Math.pow(10, digits)
                        && Math.abs(written.y()) <= 90 * Math.pow(10, digits))
                .mapToObj(digits -> String.format(
                        Locale.ROOT,
                        "'{lon: (1e-%1$d deg), lat: (1e-%1$d deg)}' if it is %2$.2f, %3$.2f",
                        digits,
                        written.x() / Math.pow(10, digits),
                        written.y() / Math.pow(10, digits)))
                .collect(Collectors.joining(", or "));
        String advice = !scales.isEmpty()
                ? "; if it counts parts of a degree, set network.columns to " + scales
                : degrees
                        ? "; set network.coordinates to metres if it is in metres, and convert any other form, such as NMEA's ddmm.mm, to degrees"
                        : "";
        String place = String.format(Locale.ROOT, "(%.1f, %.1f)", written.x(), written.y());
        String wanted = degrees ? "a longitude and a latitude" : "a position in metres";
        return new BadInputException(file, line, place + " is not " + wanted + advice);
    }

    /** Degrees are projected about the first position, unless that is a stray one. */
    Position inMetres(Position written, long line) {
        xs.accept(written.x());
        ys.accept(written.y());
        if (!isOnEarth(written, degrees)) {
            throw noPlace(written, line);
        }
        if (!degrees) {
            return written;
        }
        if (projection == null) {
            projection = new Projection(roughMetres(written, middle, true) > 3 * STRAY_METRES ? middle : written);
        }
        Position metres = projection.project(written);
        furthestMetres = Math.max(furthestMetres, Math.sqrt(metres.x() * metres.x() + metres.y() * metres.y()));
        return metres;
    }

    Optional<Projection> projection() {
        return Optional.ofNullable(projection);
    }

    /**
     * The longer side of the box around the positions, if they are read as metres but could be degrees; otherwise 0.
     */
    double extentInDoubt() {
        boolean doubt = !degrees
                && Projection.isGeographic(new Position(xs.getMax(), ys.getMax(), 0))
                && Projection.isGeographic(new Position(xs.getMin(), ys.getMin(), 0));
        return doubt ? Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()) : 0;
    }

    void warn(Consumer<String> warn) {
        double shortening = Projection.shortening(furthestMetres);
        if (shortening > TOLERABLE_SHORTENING) {
            warn.accept(String.format(
                    Locale.ROOT,
                    "%s: a position is at least %.0f km from the one about which all are projected, so lengths there are"
                            + " short by up to %.1f %%; remove stray fixes, or split the trace",
                    file,
                    furthestMetres / 1000,
                    100 * shortening));
        }
    }
}
