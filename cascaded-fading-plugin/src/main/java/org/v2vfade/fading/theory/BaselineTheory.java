package org.v2vfade.fading.theory;

import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.LinkConditions;
import org.v2vfade.fading.kernel.Ring;

/** The closed forms of the models that the paper compares with. A blocked link has no line of sight. */
public final class BaselineTheory {
    private BaselineTheory() {}

    /** {@return the forms of {@code fixed-to-mobile}: one ring, whose Doppler shift is the sum of both ends'} */
    public static ChannelStatistics fixedToMobile(LinkConditions link, double k, int sinusoids) {
        return fixedToMobile(link, k, sinusoids, 0);
    }

    /** {@return the same with moving scatterers, whose greatest speed over the wavelength is given} */
    public static ChannelStatistics fixedToMobile(LinkConditions link, double k, int sinusoids, double scattererHz) {
        Ring ring = new Ring(Ring.Shape.QUADRATURE, sinusoids);
        RingMotion motion = new RingMotion(link.firstDopplerHz() + link.secondDopplerHz(), scattererHz);
        return new RicianTheory(
                link.blocked() ? 0 : k,
                link.losDopplerHz(),
                motion,
                new RingMotion(0, 0),
                RingMoments.deficit(ring),
                sinusoids,
                lag -> RingMoments.powerAutocorrelation(ring, motion, lag));
    }

    /** {@return the forms of {@code double-ring}, with n and m scatterers and no line of sight} */
    public static ChannelStatistics doubleRing(LinkConditions link, int n, int m) {
        return doubleRing(link, 0, n, m, 0);
    }

    /**
     * {@return the same with a linear K, and with moving scatterers whose greatest speed over the wavelength is given}
     */
    public static ChannelStatistics doubleRing(LinkConditions link, double k, int n, int m, double scattererHz) {
        Ring first = new Ring(Ring.Shape.QUARTER_CIRCLE, n);
        Ring second = new Ring(Ring.Shape.HALF_CIRCLE, m);
        RingMotion motion1 = new RingMotion(link.firstDopplerHz(), scattererHz);
        RingMotion motion2 = new RingMotion(link.secondDopplerHz(), scattererHz);
        // A parked end leaves the terms their own phases, so the sum always has n m of them.
        return new RicianTheory(
                link.blocked() ? 0 : k, link.losDopplerHz(), motion1, motion2, 0.75 / (n * m), second.count(), lag -> {
                    RingMoments one = RingMoments.of(first, motion1, lag);
                    RingMoments two = RingMoments.of(second, motion2, lag);
                    double uu = (one.absSquared() * two.absSquared()
                                    + one.squared().multiply(two.squared()).getReal())
                            / 2;
                    return 1
                            + uu
                            - (0.5 + motion1.autocorrelation(2 * lag) * motion2.autocorrelation(2 * lag) / 4) / (n * m);
                });
    }

    /**
     * Gives the forms of {@code multiple-scattering}: its envelope and its autocorrelation.
     *
     * @param link the motion
     * @param los the relative power of the line of sight
     * @param single that of single scattering
     * @param twice that of double scattering
     * @param thrice that of triple scattering
     * @param sinusoids the size of the smaller ring
     * @return the forms
     */
    public static ChannelStatistics multipleScattering(
            LinkConditions link, double los, double single, double twice, double thrice, int sinusoids) {
        return multipleScattering(link, los, single, twice, thrice, sinusoids, 0);
    }

    /** {@return the same with moving scatterers, whose greatest speed over the wavelength is given} */
    public static ChannelStatistics multipleScattering(
            LinkConditions link,
            double los,
            double single,
            double twice,
            double thrice,
            int sinusoids,
            double scattererHz) {
        double scattered = single + twice + thrice;
        if (!(Math.min(single, Math.min(twice, thrice)) >= 0 && scattered > 0 && Double.isFinite(scattered))) {
            throw new IllegalArgumentException("the scattered powers must be finite, not negative, and not all zero");
        }
        double[] shares = {single / scattered, twice / scattered, thrice / scattered};
        double deficit = (shares[0] + 2 * shares[1] + 3 * shares[2])
                * RingMoments.deficit(new Ring(Ring.Shape.QUADRATURE, sinusoids));
        return new MultipleScatteringTheory(link, link.blocked() ? 0 : los / scattered, shares, deficit, scattererHz);
    }

    /**
     * Gives the forms of {@code n-rayleigh}.
     *
     * @param link the motion
     * @param order the number of rings, from 2 on
     * @param n the size of every ring but the last
     * @param m the size of the last
     * @param scattererHz the scatterers' greatest speed over the wavelength
     * @return the forms
     */
    public static ChannelStatistics product(LinkConditions link, int order, int n, int m, double scattererHz) {
        if (order < 2) {
            throw new IllegalArgumentException("a product has at least two rings, not " + order);
        }
        return new ProductTheory(link, order, n, m, scattererHz);
    }

    /** {@return the forms of {@code nakagami}, with a shape} */
    public static ChannelStatistics nakagami(double m) {
        return new GammaTheory(m);
    }
}
