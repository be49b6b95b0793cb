package org.v2vfade.fading.formula;

import org.apache.commons.math3.complex.Complex;
import org.v2vfade.fading.Realisation;
import org.v2vfade.fading.ScattererMotion;

/**
 * Simulator A at the paper's mean power of 2.
 *
 * <pre>
 * g = sqrt(2 / QP) * sum_n exp j(2 pi f1 t cos gamma_n + theta_n) * sum_m exp j(2 pi f2 t cos zeta_m + Phi_m)
 * gamma_n = (2 pi n - pi + psi) / 4Q        zeta_m = (2 pi m - pi + varphi) / 2P
 * </pre>
 *
 * <p>Moving scatterers add 2 pi nu t to each phase, with a nu of its own.
 */
final class SimulatorA {
    private final double[] cosGamma;
    private final double[] theta;
    private final double[] cosZeta;
    private final double[] phi;
    private final double[] nu1;
    private final double[] nu2;

    SimulatorA(Realisation random, ScattererMotion motion) {
        cosGamma = PlainFormula.angles(random.first(), 4).map(Math::cos).toArray();
        cosZeta = PlainFormula.angles(random.second(), 2).map(Math::cos).toArray();
        theta = PlainFormula.array(random.first().inPhase());
        phi = PlainFormula.array(random.second().inPhase());
        nu1 = PlainFormula.shifts(motion.first(), 0, theta.length);
        nu2 = PlainFormula.shifts(motion.second(), 0, phi.length);
    }

    /**
     * Takes f1 t and f2 t: the wavelengths that each end has travelled; and fs t, the same for the fastest scatterer.
     */
    Complex g(double f1t, double f2t, double fst) {
        return sum(f1t, cosGamma, fst, nu1, theta)
                .multiply(sum(f2t, cosZeta, fst, nu2, phi))
                .multiply(Math.sqrt(2.0 / (theta.length * phi.length)));
    }

    private static Complex sum(double ft, double[] cosAngle, double fst, double[] nu, double[] phase) {
        double re = 0;
        double im = 0;
        for (int n = 0; n < phase.length; n++) {
            double angle = 2 * Math.PI * ft * cosAngle[n] + 2 * Math.PI * fst * nu[n] + phase[n];
            re += Math.cos(angle);
            im += Math.sin(angle);
        }
        return new Complex(re, im);
    }
}
