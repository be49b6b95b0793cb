package org.v2vfade.sim.input;

import java.util.Optional;
import java.util.stream.Stream;

/** The units in which scenarios and traces give a speed. */
public enum SpeedUnit {
    METRES_PER_SECOND("m/s", 1),
    KILOMETRES_PER_HOUR("km/h", 1 / 3.6),
    MILES_PER_HOUR("mph", 0.44704),
    FEET_PER_SECOND("ft/s", 0.3048),
    KNOTS("knots", 1852 / 3600.0);

    private final String symbol;
    private final double metresPerSecond;

    SpeedUnit(String symbol, double metresPerSecond) {
        this.symbol = symbol;
        this.metresPerSecond = metresPerSecond;
    }

    public static Optional<SpeedUnit> of(String symbol) {
        return Stream.of(values()).filter(unit -> unit.symbol.equals(symbol)).findFirst();
    }

    public String symbol() {
        return symbol;
    }

    public double metresPerSecond() {
        return metresPerSecond;
    }
}
