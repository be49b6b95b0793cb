package org.v2vfade.sim.ofdm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.sim.radio.Decibels;

/** The taps of a channel, with their powers scaled to a sum of 1. Only the first has a line of sight. Immutable. */
public final class DelayProfile {
    /** The guard interval. A later echo would leak into the next symbol, which the receiver leaves out. */
    public static final double MAX_DELAY_SECONDS = 1.6e-6;

    /** The most taps in a profile. */
    public static final int MAX_TAPS = 32;

    /** One tap with no delay. */
    public static final DelayProfile FLAT = of(List.of(new Tap(0, 1, 0)));

    private static final Map<String, DelayProfile> NAMED = new LinkedHashMap<>();

    // Kahn's, of the Car 2 Car consortium: nanoseconds, decibels and hertz.
    static {
        name("rural-los", new int[][] {{0, 0, 0}, {83, -14, 492}, {183, -17, -295}});
        name("urban-los", new int[][] {{0, 0, 0}, {117, -8, 236}, {183, -10, -157}, {333, -15, 492}});
        name("crossing-nlos", new int[][] {{0, 0, 0}, {267, -3, 295}, {400, -5, -98}, {533, -10, 591}});
        name("highway-los", new int[][] {{0, 0, 0}, {100, -10, 689}, {167, -15, -492}, {500, -20, 886}});
        name("highway-nlos", new int[][] {{0, 0, 0}, {200, -2, 689}, {433, -5, -492}, {700, -7, 886}});
    }

    /**
     * One echo.
     *
     * @param delaySeconds from 0 to the guard interval; only the differences between the taps matter
     * @param power linear, and above zero
     * @param dopplerHz only a model that ignores the vehicles' motion uses it, as {@code c2c} does
     */
    public record Tap(double delaySeconds, double power, double dopplerHz) {
        /** Checks the values. */
        public Tap {
            if (!(delaySeconds >= 0 && delaySeconds <= MAX_DELAY_SECONDS * (1 + 1e-12))) {
                throw new IllegalArgumentException(
                        "a delay must be from 0 to the guard interval of 1.6 us, not " + delaySeconds + " s");
            }
            if (!(power > 0 && Double.isFinite(power + dopplerHz))) {
                throw new IllegalArgumentException(
                        "a tap needs a positive, linear power and a finite Doppler shift, not " + power + " and "
                                + dopplerHz + " Hz");
            }
        }
    }

    private final List<Tap> taps;
    private final double earliestSeconds;
    private final boolean obstructed;

    private DelayProfile(List<Tap> taps, boolean obstructed) {
        this.obstructed = obstructed;
        this.taps = taps;
        earliestSeconds = taps.stream().mapToDouble(Tap::delaySeconds).min().orElseThrow();
    }

    private static void name(String name, int[][] rows) {
        NAMED.put(
                name,
                new DelayProfile(
                        of(Stream.of(rows)
                                        .map(row -> new Tap(row[0] / 1e9, Decibels.toRatio(row[1]), row[2]))
                                        .toList())
                                .taps,
                        name.contains("nlos")));
    }

    /**
     * Makes a profile of your own.
     *
     * @param taps from 1 to 32, with powers on any common scale
     * @return the profile
     */
    public static DelayProfile of(List<Tap> taps) {
        if (taps.isEmpty() || taps.size() > MAX_TAPS) {
            throw new IllegalArgumentException("a profile has 1 to " + MAX_TAPS + " taps, not " + taps.size());
        }
        double total = taps.stream().mapToDouble(Tap::power).sum();
        return new DelayProfile(
                taps.stream()
                        .map(tap -> new Tap(tap.delaySeconds, tap.power / total, tap.dopplerHz))
                        .toList(),
                false);
    }

    /**
     * Gives one of the Car 2 Car consortium's profiles.
     *
     * @param name one of {@link #names}
     * @return the profile
     */
    public static DelayProfile named(String name) {
        DelayProfile profile = NAMED.get(name);
        if (profile == null) {
            throw new IllegalArgumentException(
                    "no delay profile is called '" + name + "'; they are " + String.join(", ", names()));
        }
        return profile;
    }

    /** {@return the names of the built-in profiles} */
    public static List<String> names() {
        return List.copyOf(NAMED.keySet());
    }

    /** {@return the taps, whose powers add up to 1} */
    public List<Tap> taps() {
        return taps;
    }

    /**
     * Gives a channel this profile's defaults. One with {@code nlos} in its name has a {@code k} of 0.
     *
     * @param settings those of the first tap
     * @return the settings, with every value that the user has set
     */
    public ChannelSettings withDefaults(ChannelSettings settings) {
        return obstructed ? settings.withDefault("k", "0") : settings;
    }

    double[] amplitudes() {
        return taps.stream().mapToDouble(tap -> Math.sqrt(tap.power)).toArray();
    }

    /** A receiver times a frame by the earliest tap, so only the seconds after that one matter. */
    double lateness(int tap) {
        return taps.get(tap).delaySeconds - earliestSeconds;
    }

    /** The mean over the subcarriers of one tap's response times another's conjugate, which is real. */
    double overlap(int one, int other) {
        double mean = 0;
        for (int subcarrier : Subcarriers.NUMBER) {
            mean += StrictMath.cos(angle(one, subcarrier) - angle(other, subcarrier)) / Subcarriers.ALL;
        }
        return mean;
    }

    /** The angle by which a tap turns a subcarrier, in radians. */
    double angle(int tap, int subcarrier) {
        return -2 * Math.PI * subcarrier * Subcarriers.SPACING_HZ * lateness(tap);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DelayProfile profile && taps.equals(profile.taps) && obstructed == profile.obstructed;
    }

    @Override
    public int hashCode() {
        return taps.hashCode();
    }

    @Override
    public String toString() {
        return taps.toString();
    }
}
