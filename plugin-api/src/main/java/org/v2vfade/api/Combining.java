package org.v2vfade.api;

/** How a radio uses several antennas. It needs API version 5. */
public enum Combining {
    /** Maximum-ratio combining, under which the antennas' powers add up. */
    MRC,
    /** The strongest antenna alone. */
    SELECTION;

    /**
     * Takes one more antenna.
     *
     * @param soFar the combined power of the antennas before it, or 0
     * @param power its own
     * @return the combined power with it
     */
    public double add(double soFar, double power) {
        return this == MRC ? soFar + power : Math.max(soFar, power);
    }
}
