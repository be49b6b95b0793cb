package org.v2vfade.api;

/** A link at constant velocity, for which a model may have closed forms. Immutable. */
public final class LinkConditions {
    private final double firstDopplerHz;
    private final double secondDopplerHz;
    private final double losDopplerHz;
    private final boolean blocked;

    private LinkConditions(double firstDopplerHz, double secondDopplerHz, double losDopplerHz, boolean blocked) {
        this.firstDopplerHz = firstDopplerHz;
        this.secondDopplerHz = secondDopplerHz;
        this.losDopplerHz = losDopplerHz;
        this.blocked = blocked;
    }

    /**
     * Describes a link with a clear path.
     *
     * @param firstDopplerHz speed over wavelength at the end with the lower id
     * @param secondDopplerHz the same at the other end
     * @param losDopplerHz the rate at which the direct path shortens, in wavelengths a second
     * @return the conditions
     */
    public static LinkConditions of(double firstDopplerHz, double secondDopplerHz, double losDopplerHz) {
        if (!(firstDopplerHz >= 0
                && secondDopplerHz >= 0
                && Double.isFinite(firstDopplerHz + secondDopplerHz + losDopplerHz))) {
            throw new IllegalArgumentException("Doppler shifts must be finite, and the two maxima not negative: "
                    + firstDopplerHz + ", " + secondDopplerHz + ", " + losDopplerHz + " Hz");
        }
        return new LinkConditions(firstDopplerHz, secondDopplerHz, losDopplerHz, false);
    }

    /**
     * Says whether a building blocks the direct path.
     *
     * @param blocked true if there is no line of sight
     * @return a changed copy
     */
    public LinkConditions withBlocked(boolean blocked) {
        return new LinkConditions(firstDopplerHz, secondDopplerHz, losDopplerHz, blocked);
    }

    /** {@return the maximum Doppler shift at the end with the lower id} */
    public double firstDopplerHz() {
        return firstDopplerHz;
    }

    /** {@return the maximum Doppler shift at the end with the higher id} */
    public double secondDopplerHz() {
        return secondDopplerHz;
    }

    /** {@return the direct path's Doppler shift, positive when the vehicles approach} */
    public double losDopplerHz() {
        return losDopplerHz;
    }

    /** {@return whether a building blocks the direct path} */
    public boolean blocked() {
        return blocked;
    }
}
