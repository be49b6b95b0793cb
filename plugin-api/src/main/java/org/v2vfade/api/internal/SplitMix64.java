package org.v2vfade.api.internal;

/** Steele, Lea and Flood's generator, as a hash. Every seed's results rest on it, so it must never change. */
public final class SplitMix64 {
    private SplitMix64() {}

    /** {@return the output with a given number, from zero, of the stream that starts at a key} */
    public static long output(long key, long number) {
        long z = key + (number + 1) * 0x9E3779B97F4A7C15L;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
