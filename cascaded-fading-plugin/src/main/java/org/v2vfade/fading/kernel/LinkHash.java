package org.v2vfade.fading.kernel;

import org.v2vfade.api.internal.SplitMix64;

/** The only source of randomness: a link's key, and numbers derived from it. Changing it changes every seed's gains. */
public final class LinkHash {

    private LinkHash() {}

    /** Scrambles a seed once for a model, so that neighbouring seeds and ids cannot cancel. */
    public static long ofSeed(long seed) {
        return derive(seed, 0);
    }

    /** The key of the link between two vehicles, in either order. */
    public static long ofLink(long seedKey, long oneId, long otherId) {
        return derive(derive(seedKey, Math.min(oneId, otherId)), Math.max(oneId, otherId));
    }

    /** The key of one of a model's independent parts, to be used as if it were a link of its own. */
    public static long part(long link, int part) {
        return derive(link, -2L - part);
    }

    /** An independent key for each purpose: output {@code purpose} of a SplitMix64 stream that starts at the key. */
    public static long derive(long key, long purpose) {
        return SplitMix64.output(key, purpose);
    }

    /**
     * More upper bits from a key that is already mixed, for one multiplication: a step of a congruential generator.
     * Each purpose has its own odd multiplier.
     */
    static long stir(long key, long multiplier) {
        return key * multiplier;
    }

    /** Uniform on [-1/2, 1/2), from a key's upper half. */
    public static double upperTurns(long key) {
        return (int) (key >>> 32) * 0x1p-32;
    }

    /** Uniform on [-1/2, 1/2), from a key's lower half. */
    public static double lowerTurns(long key) {
        return (int) key * 0x1p-32;
    }
}
