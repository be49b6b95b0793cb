package org.v2vfade.sim.trace;

import java.nio.file.Path;
import java.util.Optional;

/**
 * What a scenario says about its trace. What it leaves out is taken from the file.
 *
 * @param degrees whether x and y are longitude and latitude
 * @param speedUnit metres a second for each unit of recorded speed; NaN to ignore the speeds
 * @param decimalComma whether a table's numbers have a decimal comma
 * @param maxGapNanos the longest time between two of a vehicle's rows in a plain table, beyond which it is absent
 * @param activity an ns-2 file's activity file
 */
public record TraceOptions(
        Optional<Boolean> degrees,
        Optional<Double> speedUnit,
        Optional<Boolean> decimalComma,
        Optional<Long> maxGapNanos,
        Optional<Path> activity) {}
