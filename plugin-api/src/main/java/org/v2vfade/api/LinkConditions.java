package org.v2vfade.api;

/** A link at constant velocity, for which a model may have closed forms. Immutable. */
public final class LinkConditions {
    private final double firstDopplerHz;
    private final double secondDopplerHz;
    private final double losDopplerHz;
    private final boolean blocked;
    private final double pathMetres;

    private LinkConditions(
            double firstDopplerHz, double secondDopplerHz, double losDopplerHz, boolean blocked, double pathMetres) {
        this.firstDopplerHz = firstDopplerHz;
        this.secondDopplerHz = secondDopplerHz;
        this.losDopplerHz = losDopplerHz;
        this.blocked = blocked;
        this.pathMetres = pathMetres;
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
        return new LinkConditions(firstDopplerHz, secondDopplerHz, losDopplerHz, false, Double.NaN);
    }

    /**
     * Says whether a building blocks the direct path.
     *
     * @param blocked true if there is no line of sight
     * @return a changed copy
     */
    public LinkConditions withBlocked(boolean blocked) {
        return new LinkConditions(firstDopplerHz, secondDopplerHz, losDopplerHz, blocked, pathMetres);
    }

    /**
     * Gives the link a length, for a model whose fading depends on it.
     *
     * @param metres the length of the direct path
     * @return a changed copy
     */
    public LinkConditions withPathMetres(double metres) {
        return new LinkConditions(firstDopplerHz, secondDopplerHz, losDopplerHz, blocked, metres);
    }

    /** {@return the length of the direct path, or NaN if the host has not said} This needs API version 4. */
    public double pathMetres() {
        return pathMetres;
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
