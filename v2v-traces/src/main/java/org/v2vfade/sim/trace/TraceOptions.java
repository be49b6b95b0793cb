package org.v2vfade.sim.trace;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a scenario says about its trace. What it leaves out is taken from the file.
 *
 * @param degrees whether x and y are longitude and latitude
 * @param speedUnit metres a second for each unit of recorded speed; NaN to ignore the speeds
 * @param decimalComma whether a table's numbers have a decimal comma
 * @param maxGapNanos the longest time between two of a vehicle's rows or two timesteps, beyond which it is absent
 * @param activity an ns-2 file's activity file
 * @param columns for some of {@link #COLUMNS}, a table's column by its name or number, and perhaps a unit in brackets
 * @param lenient whether a doubt about units is only a warning, as for a study that has been run already
 */
public record TraceOptions(
        Optional<Boolean> degrees,
        Optional<Double> speedUnit,
        Optional<Boolean> decimalComma,
        Optional<Long> maxGapNanos,
        Optional<Path> activity,
        Map<String, String> columns,
        boolean lenient) {
    public static final List<String> COLUMNS = List.of("time", "id", "x", "y", "lon", "lat", "z", "speed", "angle");
}
