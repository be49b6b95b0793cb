package org.v2vfade.traces;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What a scenario says about its trace. What it leaves out is taken from the file.
 *
 * @param degrees whether x and y are longitude and latitude
 * @param speedUnit metres a second for each unit of recorded speed; NaN to ignore the speeds
 * @param decimalComma whether a table's numbers have a decimal comma
 * @param maxGapNanos the longest time between two of a vehicle's rows or two timesteps, beyond which it is absent
 * @param activity an ns-2 file's activity file
 * @param columns for some of {@link #COLUMNS}, a table's column by its name or number, and perhaps a unit in brackets
 * @param classes the names of the scenario's classes. A type that has one is never left out
 * @param lenient whether a doubt about units is only a warning, as for a study that has been run already
 */
public record TraceOptions(
        Optional<Boolean> degrees,
        Optional<Double> speedUnit,
        Optional<Boolean> decimalComma,
        Optional<Long> maxGapNanos,
        Optional<Path> activity,
        Map<String, String> columns,
        Set<String> classes,
        boolean lenient) {
    public static final List<String> COLUMNS =
            List.of("time", "id", "x", "y", "lon", "lat", "z", "speed", "angle", "date");
    public static final List<String> SPEED_UNITS = List.of("m/s", "km/h", "mph", "ft/s", "knots");
}
