package org.v2vfade.fading.formula;

import org.apache.commons.math3.complex.Complex;
import org.v2vfade.fading.Realisation;
import org.v2vfade.fading.ScattererMotion;

/**
 * Simulator B at the paper's mean power of 2.
 *
 * <pre>
 * g = sqrt(2 / NM) * (a + jc)(b + jd)
 * a = sum_n cos(2 pi f1 t cos alpha_n + theta_n)     c = sum_n cos(2 pi f1 t sin alpha_n + Theta_n)
 * b = sum_m cos(2 pi f2 t cos beta_m + Phi_m)        d = sum_m cos(2 pi f2 t sin beta_m + Psi_m)
 * alpha_n = (2 pi n - pi + psi) / 4N                 beta_m = (2 pi m - pi + varphi) / 4M
 * </pre>
 *
 * <p>Moving scatterers add 2 pi nu t to each phase, with a nu of its own.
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
    private final double[] nuA;
    private final double[] nuC;
    private final double[] nuB;
    private final double[] nuD;

    SimulatorB(Realisation random, ScattererMotion motion) {
        cosAlpha = PlainFormula.angles(random.first(), 4).map(Math::cos).toArray();
        sinAlpha = PlainFormula.angles(random.first(), 4).map(Math::sin).toArray();
        cosBeta = PlainFormula.angles(random.second(), 4).map(Math::cos).toArray();
        sinBeta = PlainFormula.angles(random.second(), 4).map(Math::sin).toArray();
        theta = PlainFormula.array(random.first().inPhase());
        bigTheta = PlainFormula.array(random.first().quadrature());
        phi = PlainFormula.array(random.second().inPhase());
        psi = PlainFormula.array(random.second().quadrature());
        nuA = PlainFormula.shifts(motion.first(), 0, theta.length);
        nuC = PlainFormula.shifts(motion.first(), theta.length, bigTheta.length);
        nuB = PlainFormula.shifts(motion.second(), 0, phi.length);
        nuD = PlainFormula.shifts(motion.second(), phi.length, psi.length);
    }

    /**
     * Takes f1 t and f2 t: the wavelengths that each end has travelled; and fs t, the same for the fastest scatterer.
     */
    Complex g(double f1t, double f2t, double fst) {
        double a = sum(f1t, cosAlpha, fst, nuA, theta);
        double c = sum(f1t, sinAlpha, fst, nuC, bigTheta);
        double b = sum(f2t, cosBeta, fst, nuB, phi);
        double d = sum(f2t, sinBeta, fst, nuD, psi);
        return new Complex(a, c).multiply(new Complex(b, d)).multiply(Math.sqrt(2.0 / (theta.length * phi.length)));
    }

    private static double sum(double ft, double[] direction, double fst, double[] nu, double[] phase) {
        double sum = 0;
        for (int n = 0; n < phase.length; n++) {
            sum += Math.cos(2 * Math.PI * ft * direction[n] + 2 * Math.PI * fst * nu[n] + phase[n]);
        }
        return sum;
    }
}
