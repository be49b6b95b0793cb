package org.v2vfade.sim.trace;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.SpeedUnit;

/** Compares a trace's movement with its recorded speeds, to catch degrees read as metres and km/h read as m/s. */
final class UnitCheck {
    private static final int BINS_PER_OCTAVE = 16;
    private static final int MIDDLE = 24 * BINS_PER_OCTAVE;

    /** Slower than this, rounding in the file decides the ratio. */
    static final double MOVING = 0.5;

    // A sparse trace cuts corners, so its movement may fairly be well under its speed. Miles an hour give 0.45.
    private static final double LEAST_RATIO = 0.55;
    private static final double GREATEST_RATIO = 1.8;

    /** A degree is 111 km. Where all the vehicles stay within one, a hundred times this ratio is still proof enough. */
    private static final double DEGREES_RATIO = 1e-4;

    private final long[] ratios = new long[2 * MIDDLE + 1];

    /** Takes how far a vehicle has moved, and how far its recorded speed would have taken it. */
    void compare(double movedMetres, double recordedMetres) {
        double bin = Math.rint(Math.log(movedMetres / recordedMetres) * (BINS_PER_OCTAVE / Math.log(2)));
        ratios[MIDDLE + (int) Math.max(-MIDDLE, Math.min(MIDDLE, bin))]++;
    }

    /** A gross disagreement is refused, unless the scenario has set the key that settles it; then it is a warning. */
    void judge(Path file, TraceOptions options, Places places, Consumer<String> warn) {
        double ratio = medianRatio();
        if (!judgeDegrees(file, options, places, warn) && (ratio < LEAST_RATIO || ratio > GREATEST_RATIO)) {
            ToDoubleFunction<SpeedUnit> miss = unit -> Math.abs(ratio / unit.metresPerSecond() - 1);
            String guess = Stream.of(SpeedUnit.values())
                    .filter(unit -> unit != SpeedUnit.METRES_PER_SECOND)
                    .min(Comparator.comparingDouble(miss))
                    .filter(unit -> miss.applyAsDouble(unit) < 0.2)
                    .map(unit -> ", as if those were in " + unit.symbol())
                    .orElse("");
            report(
                    file,
                    String.format(
                            Locale.ROOT,
                            "the vehicles move at %.2g times their recorded speeds%s. Set network.speed-unit to m/s, km/h, mph or"
                                    + " ft/s, or to ignore to use the positions alone; or check network.coordinates and network.columns",
                            ratio,
                            guess),
                    options.speedUnit().isPresent() || options.lenient(),
                    warn);
        }
    }

    /**
     * The part that also suits a file of orders, whose vehicles may arrive and wait. Returns whether there is a doubt.
     */
    boolean judgeDegrees(Path file, TraceOptions options, Places places, Consumer<String> warn) {
        places.warn(warn);
        double ratio = medianRatio();
        double extent = places.extentInDoubt();
        boolean doubt =
                extent > 0 && (Double.isNaN(ratio) ? extent < 1 : ratio < (extent < 1 ? 100 : 1) * DEGREES_RATIO);
        if (doubt) {
            report(
                    file,
                    "x and y look like longitude and latitude, as the vehicles would "
                            + (Double.isNaN(ratio) ? "all stay within a metre" : "hardly move at their recorded speeds")
                            + ". Set network.coordinates to degrees, or to metres if that is right",
                    options.degrees().isPresent() || options.lenient(),
                    warn);
        }
        return doubt;
    }

    private static void report(Path file, String cause, boolean settled, Consumer<String> warn) {
        if (!settled) {
            throw new BadInputException(file, cause);
        }
        warn.accept(file + ": " + cause);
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
