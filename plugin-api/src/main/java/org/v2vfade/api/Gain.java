package org.v2vfade.api;

/** A complex amplitude gain. The host owns and reuses it, so that a query allocates nothing. Not thread-safe. */
public final class Gain {
    private double re;
    private double im;

    /** Makes a gain of zero. */
    public Gain() {}

    /**
     * Replaces the value.
     *
     * @param re the in-phase part
     * @param im the quadrature part
     */
    public void set(double re, double im) {
        this.re = re;
        this.im = im;
    }

    /** {@return the in-phase part} */
    public double re() {
        return re;
    }

    /** {@return the quadrature part} */
    public double im() {
        return im;
    }

    /** {@return the squared magnitude, by which the received power is multiplied} */
    public double power() {
        return re * re + im * im;
    }

    @Override
    public String toString() {
        return "(" + re + ", " + im + ")";
    }
}
