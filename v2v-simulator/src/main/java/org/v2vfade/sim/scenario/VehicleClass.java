package org.v2vfade.sim.scenario;

import java.util.Locale;

/**
 * The radio and the messages that some vehicles have in common.
 *
 * @param antennaGain linear; it counts in sending and in receiving
 * @param sends false if they only listen, or if there are none
 */
public record VehicleClass(
        String name, Radio radio, Traffic traffic, AccessCategory category, double antennaGain, boolean sends) {
    public static final String DEFAULT = "default";

    /** Cars with the scenario's own radio. */
    public static VehicleClass usual(Radio radio, Traffic traffic, AccessCategory category) {
        return new VehicleClass(DEFAULT, radio, traffic, category, 1, true);
    }

    /**
     * The name of the class that a vehicle's type names. SUMO adds an @ and more to the type of a vehicle that it has
     * changed.
     */
    public static String nameOf(String type) {
        return type.split("@", 2)[0].toLowerCase(Locale.ROOT);
    }

    public long airtimeNanos() {
        return radio.rate().airtimeNanos(traffic.frameBytes());
    }

    /** The SNR of its frames at a path gain of one, and at an antenna with no gain. */
    public double budget() {
        return radio.budget() * antennaGain;
    }
}
