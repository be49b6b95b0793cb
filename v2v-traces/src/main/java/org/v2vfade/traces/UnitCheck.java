package org.v2vfade.traces;

import com.carrotsearch.hppc.DoubleArrayList;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Dimension;

/** Judges a whole file's units by its movement, to catch degrees read as metres, km/h as m/s, and days as seconds. */
final class UnitCheck {
    /** A speed that is a fifth off its movement is wrong. */
    static final double OFF = 1.25;

    private static final double TOO_HIGH = 1.2;

    /** A sparse trace cuts corners, so its movement may fairly be well under its speed. Miles an hour give 0.45. */
    private static final double LEAST_SPARSE_RATIO = 0.55;

    private static final int MOST_RATIOS = 100_000;

    /** Milliseconds that are read as seconds, and kilometres as metres, make every vehicle slower than this. */
    private static final double CRAWLING = 0.1;

    /** A degree is 111 km. Where all the vehicles stay within one, a hundred times this ratio is still proof enough. */
    private static final double DEGREES_RATIO = 1e-4;

    /** Two units of speed are at least 9 % apart, so a ratio this near one is near no other. */
    private static final double SAME_UNIT = 0.04;

    private final DoubleArrayList ratios = new DoubleArrayList();
    private long moves;
    private long impossibleMoves;
    private double fastest;

    /** Takes one change of a vehicle's position. */
    void move(double metres, double seconds) {
        moves += metres > 0 ? 1 : 0;
        fastest = metres > fastest * seconds ? metres / seconds : fastest;
        impossibleMoves += metres > Places.FASTEST * seconds ? 1 : 0;
    }

    /** Refuses a file in which most moves are too fast for a vehicle. Returns whether they are. */
    private boolean judgePace(Path file, TraceOptions options, Consumer<String> warn) {
        boolean doubt = impossibleMoves > 1 && 2 * impossibleMoves > moves;
        if (doubt) {
            report(
                    file,
                    impossibleMoves + " of " + moves + " moves are faster than " + (int) Places.FASTEST
                            + " m/s, so the times are not seconds or the positions not metres. In a table, network.columns can give their units, as in 'time: (days)' or 'x: (cm)'",
                    options.lenient(),
                    warn);
        }
        return doubt;
    }

    /** Takes how far a vehicle has moved, over how far its recorded speeds would have taken it. */
    void compare(double ratio, boolean dense) {
        if (ratios.size() < MOST_RATIOS) {
            ratios.add(!dense && ratio > LEAST_SPARSE_RATIO && ratio < 1 ? 1 : ratio);
        }
    }

    /**
     * A gross disagreement is refused, unless the scenario has set the key that settles it; then it is a warning.
     * Returns whether there is one.
     */
    boolean judge(Path file, TraceOptions options, Places places, Consumer<String> warn) {
        if (judgePace(file, options, warn) || judgeDegrees(file, options, places, warn)) {
            return true;
        }
        double ratio = medianRatio();
        if (Double.isNaN(ratio) && moves > 0 && fastest < CRAWLING) {
            warn.accept(String.format(
                    Locale.ROOT,
                    "%s: no vehicle is faster than %.2g m/s; if the times are not seconds or the positions not metres, give their units with network.columns, as in 'time: (ms)'",
                    file,
                    fastest));
        }
        boolean wrong = ratio * TOO_HIGH < 1 || ratio > OFF;
        // Whoever sets a unit may have guessed it, and the next one is not far off.
        if (wrong || (options.speedUnit().isPresent() && Math.abs(ratio - 1) > 2 * SAME_UNIT)) {
            report(
                    file,
                    String.format(
                            Locale.ROOT,
                            "the vehicles move at %.2g times their recorded speeds%s. Set network.speed-unit to their unit, or to ignore to use the positions alone; or check network.coordinates, and the units in network.columns",
                            ratio,
                            guess(ratio * options.speedUnit().orElse(1.0))),
                    options.speedUnit().isPresent() || options.lenient(),
                    warn);
        }
        return wrong;
    }

    private static String guess(double ratio) {
        for (String length : List.of("m", "feet")) {
            for (String speed : TraceOptions.SPEED_UNITS) {
                if (Math.abs(ratio * Dimension.LENGTH.factor(length) / Dimension.SPEED.factor(speed) - 1) < SAME_UNIT) {
                    return ", as if those were in " + speed + (length.equals("m") ? "" : " and the positions in feet");
                }
            }
        }
        return "";
    }

    /**
     * Judges a file of orders or waypoints, whose vehicles may arrive and wait, and are followed however fast they go.
     */
    void judgeOrders(Path file, TraceOptions options, Places places, Consumer<String> warn) {
        if (!judgePace(file, options, warn) && !judgeDegrees(file, options, places, warn) && impossibleMoves > 0) {
            warn.accept(file + ": a vehicle moves faster than " + (int) Places.FASTEST + " m/s, and fades as fast ("
                    + impossibleMoves + " moves in all)");
        }
    }

    /** Returns whether there is a doubt. */
    private boolean judgeDegrees(Path file, TraceOptions options, Places places, Consumer<String> warn) {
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
                            + ". Set network.coordinates to degrees, which takes x for the longitude, or to metres if that is right",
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
        return ratios.isEmpty() ? Double.NaN : RowSurvey.quantile(DoubleStream.of(ratios.toArray()), 0.5);
    }
}
