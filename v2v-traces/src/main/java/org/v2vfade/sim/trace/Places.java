package org.v2vfade.sim.trace;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.mobility.Position;

/** Turns the positions that a trace has written into metres, and notes what is odd about them. */
final class Places {
    /** No map of the Earth has a coordinate this large. TraCI writes -2^30 for a vehicle that is off the road. */
    private static final double FURTHEST_METRES = 1e9;

    private static final double TOLERABLE_SHORTENING = 1e-3;

    /** Within so many degrees of the origin, the shortening is about that. */
    private static final double NEAR_DEGREES = 2.5;

    private final Path file;
    private final boolean degrees;
    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    private @Nullable Projection projection;
    private @Nullable BadInputException firstFault;
    private long placesLessFaults;
    private double furthestMetres;

    // Boyer and Moore's vote for a place that most positions are near, and how many more are far from the origin.
    private Position origin = new Position(0, 0, 0);
    private Position candidate = origin;
    private long votes;
    private long farLessNear;

    Places(Path file, boolean degrees) {
        this.file = file;
        this.degrees = degrees;
    }

    boolean inDegrees() {
        return degrees;
    }

    /** Whether a position can be on the Earth. A few that cannot are codes for a missing fix; see {@link #judge}. */
    boolean isPlace(Position written, long line) {
        boolean place = isOnEarth(written);
        if (place) {
            placesLessFaults++;
        } else if (Double.isNaN(PositionCodes.of(written))) {
            placesLessFaults--;
            firstFault = firstFault == null ? noPlace(written, line) : firstFault;
        }
        return place;
    }

    /** Refuses if half of the positions or more were no places, and no plain codes either. */
    void judge() {
        if (firstFault != null && placesLessFaults <= 0) {
            throw firstFault;
        }
    }

    private boolean isOnEarth(Position written) {
        return degrees
                ? Projection.isGeographic(written)
                : Math.max(Math.abs(written.x()), Math.abs(written.y())) < FURTHEST_METRES;
    }

    private BadInputException noPlace(Position written, long line) {
        return new BadInputException(
                file,
                line,
                "(" + plain(written.x()) + ", " + plain(written.y()) + ") is not "
                        + (degrees ? "a longitude and a latitude" : "a position in metres") + advice(written));
    }

    private static String plain(double number) {
        return Math.abs(number) < 1e15
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : Double.toString(number);
    }

    /** Several units may fit, so it says where each would put the vehicle, and leaves the choice to the user. */
    private String advice(Position written) {
        String scales = IntStream.of(7, 6, 5)
                .filter(digits -> written.x() == Math.rint(written.x())
                        && written.y() == Math.rint(written.y())
                        && Math.max(Math.abs(written.x()), Math.abs(written.y())) > Math.pow(10, digits)
                        && Projection.isGeographic(scaled(written, digits)))
                .mapToObj(digits -> String.format(
                        Locale.ROOT,
                        "'{lon: (1e-%1$d deg), lat: (1e-%1$d deg)}' if it is %2$.2f, %3$.2f",
                        digits,
                        scaled(written, digits).x(),
                        scaled(written, digits).y()))
                .collect(Collectors.joining(", or "));
        if (!scales.isEmpty()) {
            return "; if it counts parts of a degree, set network.columns to " + scales;
        }
        return degrees
                ? "; set network.coordinates to metres if it is in metres, and convert any other form, such as NMEA's ddmm.mm, to degrees"
                : "";
    }

    private static Position scaled(Position written, int digits) {
        return new Position(written.x() / Math.pow(10, digits), written.y() / Math.pow(10, digits), 0);
    }

    void projectAbout(Position written) {
        origin = written;
        projection = new Projection(written);
    }

    /** A place that most positions are near, if they are far from the origin. Lengths there would be too short. */
    Optional<Position> betterOrigin() {
        return farLessNear > 0 && !isNear(candidate, origin) ? Optional.of(candidate) : Optional.empty();
    }

    private static boolean isNear(Position one, Position other) {
        return Math.abs(Math.IEEEremainder(one.x() - other.x(), 360)) < NEAR_DEGREES
                && Math.abs(one.y() - other.y()) < NEAR_DEGREES;
    }

    /** Degrees are projected about the first position, unless another origin has been set. */
    Position inMetres(Position written, long line) {
        xs.accept(written.x());
        ys.accept(written.y());
        if (!isOnEarth(written)) {
            throw noPlace(written, line);
        }
        if (!degrees) {
            return written;
        }
        if (projection == null) {
            projectAbout(written);
        }
        candidate = votes == 0 ? written : candidate;
        votes += isNear(written, candidate) ? 1 : -1;
        farLessNear += isNear(written, origin) ? -1 : 1;
        Position metres = Objects.requireNonNull(projection).project(written);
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
