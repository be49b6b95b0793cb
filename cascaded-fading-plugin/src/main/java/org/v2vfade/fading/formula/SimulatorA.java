package org.v2vfade.fading.formula;

import org.apache.commons.math3.complex.Complex;
import org.v2vfade.fading.Realisation;

/**
 * Simulator A at the paper's mean power of 2.
 *
 * <pre>
 * g = sqrt(2 / QP) * sum_n exp j(2 pi f1 t cos gamma_n + theta_n) * sum_m exp j(2 pi f2 t cos zeta_m + Phi_m)
 * gamma_n = (2 pi n - pi + psi) / 4Q        zeta_m = (2 pi m - pi + varphi) / 2P
 * </pre>
 */
final class SimulatorA {
    private final double[] cosGamma;
    private final double[] theta;
    private final double[] cosZeta;
    private final double[] phi;

    SimulatorA(Realisation random) {
        cosGamma = PlainFormula.angles(random.first(), 4).map(Math::cos).toArray();
        cosZeta = PlainFormula.angles(random.second(), 2).map(Math::cos).toArray();
        theta = PlainFormula.array(random.first().inPhase());
        phi = PlainFormula.array(random.second().inPhase());
    }

    /** Takes f1 t and f2 t: the wavelengths that each end has travelled. */
    Complex g(double f1t, double f2t) {
        return sum(f1t, cosGamma, theta)
                .multiply(sum(f2t, cosZeta, phi))
                .multiply(Math.sqrt(2.0 / (theta.length * phi.length)));
    }

    private static Complex sum(double ft, double[] cosAngle, double[] phase) {
        double re = 0;
        double im = 0;
        for (int n = 0; n < phase.length; n++) {
            re += Math.cos(2 * Math.PI * ft * cosAngle[n] + phase[n]);
            im += Math.sin(2 * Math.PI * ft * cosAngle[n] + phase[n]);
        }
        return new Complex(re, im);
    }
}
