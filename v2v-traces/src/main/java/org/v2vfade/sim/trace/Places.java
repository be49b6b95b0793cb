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
    /** Further than this from all others, a position of (0, 0) is a receiver's way to say that it has no fix. */
    private static final double STRAY_DEGREES = 1;

    private static final double STRAY_METRES = 1e5;
    private static final double TOLERABLE_SHORTENING = 1e-3;

    private final Path file;
    private final boolean degrees;
    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    private @Nullable Projection projection;
    private boolean zeros;
    private double nearestToZero = Double.POSITIVE_INFINITY;
    private double furthestMetres;

    Places(Path file, boolean degrees) {
        this.file = file;
        this.degrees = degrees;
    }

    static boolean isZero(Position written) {
        return written.x() == 0 && written.y() == 0;
    }

    /** Degrees are projected about the first position. */
    Position inMetres(Position written, long line) {
        xs.accept(written.x());
        ys.accept(written.y());
        if (isZero(written)) {
            zeros = true;
        } else {
            nearestToZero = Math.min(nearestToZero, Math.max(Math.abs(written.x()), Math.abs(written.y())));
        }
        if (!degrees) {
            return written;
        }
        if (!Projection.isGeographic(written)) {
            throw new BadInputException(
                    file,
                    line,
                    "(" + written.x() + ", " + written.y()
                            + ") is not a longitude and a latitude; set network.coordinates to metres if it is in metres");
        }
        projection = projection == null ? new Projection(written) : projection;
        Position metres = projection.project(written);
        furthestMetres = Math.max(furthestMetres, Math.sqrt(metres.x() * metres.x() + metres.y() * metres.y()));
        return metres;
    }

    Optional<Projection> projection() {
        return Optional.ofNullable(projection);
    }

    boolean hasStrayZeros() {
        return zeros && Double.isFinite(nearestToZero) && nearestToZero > (degrees ? STRAY_DEGREES : STRAY_METRES);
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
