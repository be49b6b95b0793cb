package org.v2vfade.api.internal;

/** The speed of light in a vacuum. */
public final class Light {
    /** Exact, by the definition of the metre. */
    public static final double METRES_PER_SECOND = 299_792_458;

    private Light() {}
}
