package org.v2vfade.sim.mobility;

import org.v2vfade.radio.random.Draws;

/**
 * A vehicle's name, and the number that the channel model knows it by. The number depends on the name alone, so adding
 * a vehicle changes no other link.
 *
 * @param type what its trace or its scenario calls its kind; empty if nothing does
 */
public record VehicleId(String name, long number, String type) {
    private static final int MAX_DIGITS = 18;

    public VehicleId(String name, long number) {
        this(name, number, "");
    }

    /** A name that is a plain whole number is its own number; any other is hashed to a number above those. */
    public static VehicleId of(String name) {
        boolean numeric =
                !name.isEmpty() && name.length() <= MAX_DIGITS && (name.length() == 1 || name.charAt(0) != '0');
        long hash = 0;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            numeric &= c >= '0' && c <= '9';
            hash = Draws.key(hash, c);
        }
        return new VehicleId(name, numeric ? Long.parseLong(name) : hash >>> 2 | 1L << 62);
    }

    public VehicleId ofType(String other) {
        return other.isEmpty() ? this : new VehicleId(name, number, other);
    }
}
