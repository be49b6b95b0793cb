package org.v2vfade.report.plot;

import java.util.List;

/**
 * Draws a chart that nobody sees, so that the library and its fonts load while a run is still at work. That saves a
 * tenth of a run of two seconds.
 */
public final class WarmUp {
    private WarmUp() {}

    public static void start() {
        Thread thread = new Thread(WarmUp::draw, "charts");
        thread.setDaemon(true);
        thread.start();
    }

    private static void draw() {
        Series line = Series.of("unused", Series.Style.JOINED_MARKS, 0, new double[] {1, 2}, x -> x);
        try {
            Svg.of(new Figure("unused", "unused", "", Axis.linear("x"), Axis.log("y"), List.of(line)));
        } catch (RuntimeException | LinkageError | InternalError e) {
            // The page itself will meet the same failure, and report it.
            return;
        }
    }
}
