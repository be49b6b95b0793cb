package org.v2vfade.sim.scenario;

/** EDCA's four priorities outside a BSS, in a 10 MHz channel. */
public enum AccessCategory {
    VOICE(3, 2),
    VIDEO(7, 3),
    BEST_EFFORT(15, 6),
    BACKGROUND(15, 9);

    public static final long SLOT_NANOS = 13_000;
    private static final long SIFS_NANOS = 32_000;

    private final int window;
    private final int aifsSlots;

    AccessCategory(int window, int aifsSlots) {
        this.window = window;
        this.aifsSlots = aifsSlots;
    }

    /** The longest backoff, in slots. A broadcast never doubles it. */
    public int window() {
        return window;
    }

    public long aifsNanos() {
        return SIFS_NANOS + aifsSlots * SLOT_NANOS;
    }
}
