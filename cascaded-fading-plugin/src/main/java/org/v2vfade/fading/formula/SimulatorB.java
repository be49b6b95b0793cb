package org.v2vfade.fading.formula;

import org.apache.commons.math3.complex.Complex;
import org.v2vfade.fading.Realisation;

/**
 * Simulator B at the paper's mean power of 2.
 *
 * <pre>
 * g = sqrt(2 / NM) * (a + jc)(b + jd)
 * a = sum_n cos(2 pi f1 t cos alpha_n + theta_n)     c = sum_n cos(2 pi f1 t sin alpha_n + Theta_n)
 * b = sum_m cos(2 pi f2 t cos beta_m + Phi_m)        d = sum_m cos(2 pi f2 t sin beta_m + Psi_m)
 * alpha_n = (2 pi n - pi + psi) / 4N                 beta_m = (2 pi m - pi + varphi) / 4M
 * </pre>
 */
final class SimulatorB {
    private final double[] cosAlpha;
    private final double[] sinAlpha;
    private final double[] cosBeta;
    private final double[] sinBeta;
    private final double[] theta;
    private final double[] bigTheta;
    private final double[] phi;
    private final double[] psi;

    SimulatorB(Realisation random) {
        cosAlpha = PlainFormula.angles(random.first(), 4).map(Math::cos).toArray();
        sinAlpha = PlainFormula.angles(random.first(), 4).map(Math::sin).toArray();
        cosBeta = PlainFormula.angles(random.second(), 4).map(Math::cos).toArray();
        sinBeta = PlainFormula.angles(random.second(), 4).map(Math::sin).toArray();
        theta = PlainFormula.array(random.first().inPhase());
        bigTheta = PlainFormula.array(random.first().quadrature());
        phi = PlainFormula.array(random.second().inPhase());
        psi = PlainFormula.array(random.second().quadrature());
    }

    /** Takes f1 t and f2 t: the wavelengths that each end has travelled. */
    Complex g(double f1t, double f2t) {
        double a = sum(f1t, cosAlpha, theta);
        double c = sum(f1t, sinAlpha, bigTheta);
        double b = sum(f2t, cosBeta, phi);
        double d = sum(f2t, sinBeta, psi);
        return new Complex(a, c).multiply(new Complex(b, d)).multiply(Math.sqrt(2.0 / (theta.length * phi.length)));
    }

    private static double sum(double ft, double[] direction, double[] phase) {
        double sum = 0;
        for (int n = 0; n < phase.length; n++) {
            sum += Math.cos(2 * Math.PI * ft * direction[n] + phase[n]);
        }
        return sum;
    }
}
