package org.v2vfade.sim.trace;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.mobility.Position;

/** Turns the positions that a trace has written into metres, and notes what is odd about them. */
final class Places {
    /** No map of the Earth has a coordinate this large. TraCI writes -2^30 for a vehicle that is off the road. */
    private static final double FURTHEST_METRES = 1e9;

    private static final double TOLERABLE_SHORTENING = 1e-3;

    private final Path file;
    private final boolean degrees;
    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    private @Nullable Projection projection;
    private @Nullable BadInputException firstFault;
    private long placesLessFaults;
    private double furthestMetres;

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
        placesLessFaults += place ? 1 : -1;
        if (!place && firstFault == null) {
            firstFault = noPlace(written, line);
        }
        return place;
    }

    /** Refuses if half of the positions or more were no places. */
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
        boolean scaled = written.x() == Math.rint(written.x())
                && written.y() == Math.rint(written.y())
                && Math.abs(written.y()) > 1e7;
        return new BadInputException(
                file,
                line,
                "(" + written.x() + ", " + written.y() + ") is not "
                        + (degrees ? "a longitude and a latitude" : "a position in metres")
                        + (scaled
                                ? "; if it counts parts of a degree, give that unit with network.columns, as in '{lon: (1e-7 deg), lat: (1e-7 deg)}'"
                                : degrees ? "; set network.coordinates to metres if it is in metres" : ""));
    }

    /** Degrees are projected about the first position. */
    Position inMetres(Position written, long line) {
        xs.accept(written.x());
        ys.accept(written.y());
        if (!isOnEarth(written)) {
            throw noPlace(written, line);
        }
        if (!degrees) {
            return written;
        }
        projection = projection == null ? new Projection(written) : projection;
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
                    "%s: a position is at least %.0f km from the first, about which all are projected, so lengths there are"
                            + " short by up to %.1f %%; remove stray fixes, or split the trace",
                    file,
                    furthestMetres / 1000,
                    100 * shortening));
        }
    }
}
