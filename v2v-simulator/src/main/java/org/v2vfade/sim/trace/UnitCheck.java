package org.v2vfade.sim.trace;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.mobility.Position;

/** Compares a trace's movement with its recorded speeds, to catch degrees read as metres and km/h read as m/s. */
final class UnitCheck {
    private static final int BINS_PER_OCTAVE = 16;
    private static final int MIDDLE = 24 * BINS_PER_OCTAVE;

    /** Slower than this, rounding in the file decides the ratio. */
    private static final double MOVING = 0.5;

    // A sparse trace cuts corners, so its movement may fairly be well under its speed. Miles an hour give 0.45.
    private static final double LEAST_RATIO = 0.55;
    private static final double GREATEST_RATIO = 1.8;
    private static final double DEGREES_RATIO = 1e-4;

    private final long[] ratios = new long[2 * MIDDLE + 1];
    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    private long jumps;
    private long firstJumpLine;

    /** Takes a position in what are believed to be metres. */
    void see(Position position) {
        xs.accept(position.x());
        ys.accept(position.y());
    }

    void compare(double movedSpeed, double recordedSpeed) {
        if (Math.max(movedSpeed, recordedSpeed) > MOVING) {
            double bin = Math.rint(Math.log(movedSpeed / recordedSpeed) * (BINS_PER_OCTAVE / Math.log(2)));
            ratios[MIDDLE + (int) Math.max(-MIDDLE, Math.min(MIDDLE, bin))]++;
        }
    }

    void jump(long line) {
        firstJumpLine = jumps++ == 0 ? line : firstJumpLine;
    }

    /** A gross disagreement is refused, unless the scenario has set the key that settles it; then it is a warning. */
    void judge(Path file, TraceOptions options, boolean degrees, Consumer<String> warn) {
        double ratio = medianRatio();
        double extent = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
        boolean couldBeDegrees = !degrees
                && Projection.isGeographic(new Position(xs.getMax(), ys.getMax(), 0))
                && Projection.isGeographic(new Position(xs.getMin(), ys.getMin(), 0));
        if (couldBeDegrees && extent > 0 && (Double.isNaN(ratio) ? extent < 1 : ratio < DEGREES_RATIO)) {
            report(
                    file + ": x and y look like longitude and latitude, as the vehicles would "
                            + (Double.isNaN(ratio) ? "all stay within a metre" : "hardly move at their recorded speeds")
                            + ". Set network.coordinates to degrees, or to metres if that is right",
                    options.degrees().isPresent(),
                    warn);
        } else if (ratio < LEAST_RATIO || ratio > GREATEST_RATIO) {
            String guess = Math.abs(ratio * 3.6 - 1) < 0.2
                    ? ", as if those were in km/h"
                    : Math.abs(ratio / 0.447 - 1) < 0.2 ? ", as if those were in mph" : "";
            report(
                    String.format(
                            Locale.ROOT,
                            "%s: the vehicles move at %.2g times their recorded speeds%s. Set network.speed-unit to m/s, km/h or mph,"
                                    + " or to ignore to use the positions alone; or check network.coordinates and the unit of time",
                            file,
                            ratio,
                            guess),
                    options.speedUnit().isPresent(),
                    warn);
        }
        if (jumps > 0) {
            warn.accept(file + ":" + firstJumpLine
                    + ": a vehicle jumps further than it could drive, and is taken to be absent meanwhile (" + jumps
                    + " such jumps in all)");
        }
    }

    private static void report(String message, boolean settled, Consumer<String> warn) {
        if (!settled) {
            throw new BadInputException(message);
        }
        warn.accept(message);
    }

    private double medianRatio() {
        long remaining = (LongStream.of(ratios).sum() + 1) / 2;
        int bin = -1;
        while (remaining > 0) {
            remaining -= ratios[++bin];
        }
        return bin < 0 ? Double.NaN : Math.pow(2, (bin - MIDDLE) / (double) BINS_PER_OCTAVE);
    }
}
