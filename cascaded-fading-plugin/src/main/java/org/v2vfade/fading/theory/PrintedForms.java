package org.v2vfade.fading.theory;

import java.util.stream.Stream;
import org.v2vfade.fading.CascadedLink;
import org.v2vfade.fading.Simulator;
import org.v2vfade.fading.kernel.Ring;

/**
 * The paper's formulas <b>as printed, with their errors</b>, for comparison only. Use {@link CascadedTheory} and
 * {@link TimeAverages} for results. Labels such as (y34) are those of the paper's source. Immutable.
 *
 * <p>As in the paper, the forms of A and B are for a gain g of mean power 2 and those of C and D for power 1, and A and
 * C get the correlations of B and D. The paper has no moving scatterers, so these forms leave out a link's.
 */
public final class PrintedForms {
    private final CascadedLink link;
    private final CascadedTheory theory;
    private final double power;

    /** The printed forms' J0(x), J0(2x), xi / N^2 and V / N^2, which take each sinusoid's offset as independent. */
    private record Terms(int n, double j, double j2, double xi, double v) {}

    private PrintedForms(CascadedLink original) {
        link = CascadedLink.of(Simulator.D, original.txDopplerHz(), original.rxDopplerHz())
                .withSinusoids(original.txSinusoids(), original.rxSinusoids())
                .withLineOfSight(original.k(), original.losDopplerHz());
        theory = CascadedTheory.of(link);
        power = original.simulator().hasLineOfSight() ? 1 : 2;
    }

    /** {@return the printed forms of a link} */
    public static PrintedForms of(CascadedLink link) {
        return new PrintedForms(link);
    }

    /** {@return (y12): f3, the Doppler shift of the relative speed; the angle is in radians} */
    public static double relativeDopplerHz(double f1, double f2, double phi12) {
        return Math.hypot(f1 * Math.cos(phi12) - f2, f1 * Math.sin(phi12));
    }

    /** {@return f3 cos phi3 by (y13): NaN if f1 or f3 is zero, and blind to the sign of phi12} */
    public static double losDopplerHz(double f1, double f2, double phi1, double phi12) {
        double f3 = relativeDopplerHz(f1, f2, phi12);
        double cosine = f1 * f3 == 0 ? Double.NaN : (f1 * f1 + f3 * f3 - f2 * f2) / (2 * f1 * f3);
        return f3 * Math.cos(Math.acos(Math.max(-1, Math.min(1, cosine))) + phi1);
    }

    /** {@return the envelope's density; for A and B the text calls its power 1, but it is 2} */
    public double envelopeDensity(double level) {
        return theory.envelopeDensity(level / Math.sqrt(power)) / Math.sqrt(power);
    }

    /** {@return the envelope's distribution, at the same power} */
    public double envelopeDistribution(double level) {
        return theory.envelopeDistribution(level / Math.sqrt(power));
    }

    /** {@return (y21) or (y27)} */
    public double inPhaseAutocorrelation(double lagSeconds) {
        return power * theory.inPhaseAutocorrelation(lagSeconds);
    }

    /** {@return (y22) or (y29), which do not hold for A and C} */
    public double crossCorrelation(double lagSeconds) {
        return power * theory.crossCorrelation(lagSeconds);
    }

    /** {@return (n7), which gives both time-average cross-correlations this sign; in truth they are opposite} */
    public double timeAverageCrossCorrelation(double lagSeconds) {
        return -crossCorrelation(lagSeconds);
    }

    /** {@return (y34), or (y35) with the f3 that (y37) prints where it needs the line of sight's Doppler shift} */
    public double levelCrossingRate(double level, double f3Hz) {
        return CascadedTheory.of(link.withLineOfSight(link.k(), f3Hz)).levelCrossingRate(level / Math.sqrt(power));
    }

    /** {@return (ynew32) or (y32)} */
    public double powerAutocorrelation(double lagSeconds) {
        double scattered = Stream.of(
                        terms(theory.first, link.txDopplerHz(), lagSeconds),
                        terms(theory.second, link.rxDopplerHz(), lagSeconds))
                .mapToDouble(ring -> 1 + ring.j * ring.j + ring.j2 / (4 * ring.n) - ring.xi)
                .reduce(1, (a, b) -> a * b);
        return power * power * theory.withLineOfSight(scattered, lagSeconds);
    }

    /** {@return (r4) or (r5): the variance of the time-average in-phase autocorrelation} */
    public double timeAverageVariance(double lagSeconds) {
        Terms one = terms(theory.first, link.txDopplerHz(), lagSeconds);
        Terms two = terms(theory.second, link.rxDopplerHz(), lagSeconds);
        // (r4) multiplied out is this product form.
        double squares = Stream.of(one, two)
                .mapToDouble(ring -> ring.j * ring.j + (1 + ring.j2) / (2 * ring.n) - ring.xi)
                .reduce(1, (a, b) -> a * b);
        double products = (one.j * one.j + one.v) * (two.j * two.j + two.v);
        double ofG = (squares + products) / 2 - one.j * one.j * two.j * two.j;
        return power * power * ofG / (4 * (1 + link.k()) * (1 + link.k()));
    }

    private static Terms terms(Ring ring, double dopplerHz, double lagSeconds) {
        double x = ScatteringTheory.phase(dopplerHz, lagSeconds);
        int count = ring.count();
        double xi = 0;
        double v = 0;
        for (int n = 0; n < count; n++) {
            double centre = ring.angle(n);
            double[] means = new double[3];
            RingMoments.overOffset(ring, x, (offset, weight) -> {
                double a = Math.cos(x * Math.cos(centre + offset * ring.spacing()));
                double c = Math.cos(x * Math.sin(centre + offset * ring.spacing()));
                means[0] += weight * a;
                means[1] += weight * c;
                means[2] += weight * a * c;
            });
            xi += means[0] * means[0];
            v += means[2] - means[0] * means[1];
        }
        return new Terms(
                count, SpecialFunctions.j0(x), SpecialFunctions.j0(2 * x), xi / count / count, v / count / count);
    }
}
