package org.v2vfade.fading.theory;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.v2vfade.fading.CascadedLink;
import org.v2vfade.fading.Realisation;
import org.v2vfade.fading.RingPhases;
import org.v2vfade.fading.ScattererMotion;
import org.v2vfade.fading.kernel.Ring;

/**
 * Correlations of one realisation of B or D, averaged over all time, and their variance between realisations. They are
 * for the unit-power gain h = hc + j hs; the paper's g has twice the correlations and four times the variance.
 *
 * <p>A part of the gain that never changes is not averaged away: a parked end's ring, or a line of sight with no
 * Doppler shift. These forms keep it, which makes the variance much larger. Immutable.
 */
public final class TimeAverages {
    private final CascadedLink link;
    private final CascadedTheory theory;
    private final @Nullable ScattererMotion motion;

    /** A ring's time averages of a a', c c' and a c', times 2 / N, with its mean at unit power. */
    private record Averages(double u, double w, double x, Complex mean) {}

    /** E[u^2], E[u w] and E[x^2] of those over realisations. */
    private record Moments(double uu, double uw, double xx) {}

    private TimeAverages(CascadedLink link, @Nullable ScattererMotion motion) {
        this.motion = motion;
        this.link = link;
        this.theory = CascadedTheory.of(link);
    }

    /**
     * Gives the forms of a link.
     *
     * @param link of Simulator B or D
     * @return the forms
     * @throws IllegalArgumentException for A or C
     */
    public static TimeAverages of(CascadedLink link) {
        if (!link.simulator().hasQuadraturePhases()) {
            throw new IllegalArgumentException(
                    "time averages are known for Simulators B and D, not " + link.simulator());
        }
        return new TimeAverages(link, null);
    }

    /**
     * Names the moving scatterers that go with a realisation. Its own averages need them if the link has any; the
     * variances do not.
     *
     * @param motion such as that of {@code CascadedLink.scattererMotion}
     * @return the forms for that motion
     */
    public TimeAverages with(ScattererMotion motion) {
        return new TimeAverages(link, motion);
    }

    /** {@return the time average of hc(t + lag) hc(t)} */
    public double inPhaseAutocorrelation(Realisation realisation, double lagSeconds) {
        return (conjugateProduct(realisation, lagSeconds).getReal()
                        + plainProduct(realisation, lagSeconds).getReal())
                / 2;
    }

    /** {@return the time average of hs(t + lag) hs(t)} */
    public double quadratureAutocorrelation(Realisation realisation, double lagSeconds) {
        return (conjugateProduct(realisation, lagSeconds).getReal()
                        - plainProduct(realisation, lagSeconds).getReal())
                / 2;
    }

    /** {@return the time average of hc(t + lag) hs(t); negate the lag for hs(t + lag) hc(t)} */
    public double crossCorrelation(Realisation realisation, double lagSeconds) {
        return (plainProduct(realisation, lagSeconds).getImaginary()
                        - conjugateProduct(realisation, lagSeconds).getImaginary())
                / 2;
    }

    /** {@return the variance of the in-phase time average, and equally of the quadrature one} */
    public double autocorrelationVariance(double lagSeconds) {
        Moments one = moments(theory.first, theory.firstMotion, lagSeconds);
        Moments two = moments(theory.second, theory.secondMotion, lagSeconds);
        double mean = theory.scatteredAutocorrelation(lagSeconds).getReal();
        return variance((one.uu * two.uu + one.uw * two.uw) / 2 + one.xx * two.xx - mean * mean, 4);
    }

    /** {@return the variance of the cross-correlation's time average; zero unless a part of the gain is frozen} */
    public double crossCorrelationVariance(double lagSeconds) {
        Moments one = moments(theory.first, theory.firstMotion, lagSeconds);
        Moments two = moments(theory.second, theory.secondMotion, lagSeconds);
        return variance((two.xx * (one.uu - one.uw) + one.xx * (two.uu - two.uw)) / 2, 2);
    }

    /** Adds a still line of sight's own term, and its beat with a frozen g, to the variance for g. */
    private double variance(double ofG, double beat) {
        double k = link.k();
        boolean frozen = theory.firstMotion.frozen() && theory.secondMotion.frozen();
        double still = link.losDopplerHz() == 0 ? k * k / 2 + (frozen ? beat * k : 0) : 0;
        return (Math.max(0, ofG) + still) / (4 * (1 + k) * (1 + k));
    }

    private static Moments moments(Ring ring, RingMotion motion, double lagSeconds) {
        if (motion.frozen()) {
            return new Moments(3 - 1.5 / ring.count(), 1, 1);
        }
        RingMoments moments = RingMoments.of(ring, motion, lagSeconds);
        return new Moments(moments.uu(), moments.uw(), 0);
    }

    /** The time average of h(t + lag) h*(t). */
    private Complex conjugateProduct(Realisation realisation, double lagSeconds) {
        Averages one = averages(
                realisation.first(), theory.firstMotion, motion(realisation).first(), lagSeconds);
        Averages two = averages(
                realisation.second(), theory.secondMotion, motion(realisation).second(), lagSeconds);
        double beat = 2
                * one.mean
                        .multiply(two.mean)
                        .multiply(stillPath(realisation).conjugate())
                        .getReal();
        return new Complex(0, ScatteringTheory.phase(link.losDopplerHz(), lagSeconds))
                .exp()
                .multiply(link.k())
                .add((one.u + one.w) * (two.u + two.w) / 4 + beat)
                .divide(1 + link.k());
    }

    /** The time average of h(t + lag) h(t). */
    private Complex plainProduct(Realisation realisation, double lagSeconds) {
        Averages one = averages(
                realisation.first(), theory.firstMotion, motion(realisation).first(), lagSeconds);
        Averages two = averages(
                realisation.second(), theory.secondMotion, motion(realisation).second(), lagSeconds);
        Complex still = stillPath(realisation);
        return new Complex((one.u - one.w) / 2, one.x)
                .multiply(new Complex((two.u - two.w) / 2, two.x))
                .add(still.multiply(still.add(one.mean.multiply(two.mean).multiply(2))))
                .divide(1 + link.k());
    }

    private Complex stillPath(Realisation realisation) {
        return link.losDopplerHz() == 0
                ? new Complex(0, realisation.losPhase()).exp().multiply(Math.sqrt(link.k()))
                : Complex.ZERO;
    }

    private ScattererMotion motion(Realisation realisation) {
        if (motion == null && link.scattererHz() > 0) {
            throw new IllegalArgumentException(
                    "this link's scatterers move, so give their motion to TimeAverages.with");
        }
        ScattererMotion given = motion == null ? ScattererMotion.none(realisation) : motion;
        given.checkFits(realisation);
        return given;
    }

    private static Averages averages(RingPhases phases, RingMotion motion, List<Double> scatterers, double lagSeconds) {
        Ring ring = new Ring(Ring.Shape.QUADRATURE, phases.inPhase().size());
        if (motion.frozen()) {
            double a = phases.inPhase().stream().mapToDouble(Math::cos).sum() / Math.sqrt(ring.count());
            double c = phases.quadrature().stream().mapToDouble(Math::cos).sum() / Math.sqrt(ring.count());
            return new Averages(2 * a * a, 2 * c * c, 2 * a * c, new Complex(a, c));
        }
        double x = motion.phase(lagSeconds);
        double drift = 2 * ScatteringTheory.phase(motion.scattererHz(), lagSeconds);
        double u = 0;
        double w = 0;
        for (int n = 0; n < ring.count(); n++) {
            double angle = ring.angle(n) + phases.offset() / (2 * Math.PI) * ring.spacing();
            u += Math.cos(x * Math.cos(angle) + drift * scatterers.get(n));
            w += Math.cos(x * Math.sin(angle) + drift * scatterers.get(ring.count() + n));
        }
        return new Averages(u / ring.count(), w / ring.count(), 0, Complex.ZERO);
    }
}
