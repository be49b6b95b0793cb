package org.v2vfade.radio.random;

import org.v2vfade.api.internal.SplitMix64;

/**
 * Random numbers as a hash of what they are for, so that neither the order of events nor another vehicle changes them.
 * The purposes' numbers are part of what a seed means: never reuse or change one.
 */
public final class Draws {
    public static final long REPLICATION = 1;
    public static final long CHANNEL = 2;
    public static final long SEND_OFFSET = 3;
    public static final long RECEPTION = 4;
    public static final long BACKOFF = 5;
    public static final long ENVIRONMENT = 6;
    public static final long ROAD = 7;
    public static final long CAM_START = 8;
    public static final long TAPS = 9;
    public static final long PAYLOAD = 10;
    public static final long FAR_FIELD = 11;
    public static final long VEHICLE_CLASS = 12;
    public static final long JITTER = 13;

    private Draws() {}

    /**
     * A key for a purpose under a user's seed. The seed is scrambled first, so that neighbouring seeds share nothing.
     */
    public static long ofSeed(long seed, long purpose) {
        return key(key(seed, 0), purpose);
    }

    /** An independent key for each part: that output of a SplitMix64 stream which starts at the parent key. */
    public static long key(long parent, long part) {
        return SplitMix64.output(parent, part);
    }

    /** Uniform on [0, 1). */
    public static double uniform(long parent, long part) {
        return uniform(key(parent, part));
    }

    /** The same from a key's own upper bits. */
    public static double uniform(long key) {
        return (key >>> 11) * 0x1p-53;
    }
}
