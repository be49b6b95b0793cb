package org.v2vfade.fading.theory;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.BesselJ;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * The Bessel, Struve and sine-integral functions that Commons Math lacks, or has only up to 10^4. Good to about 1e-13.
 */
final class SpecialFunctions {
    /** From here on, the asymptotic series reach rounding long before they diverge. */
    private static final double ASYMPTOTIC = 40;

    private static final int ASYMPTOTIC_TERMS = 20;

    private SpecialFunctions() {}

    static double j0(double x) {
        double a = Math.abs(x);
        if (a < 1e-4) {
            return 1 - a * a / 4;
        }
        return a < ASYMPTOTIC ? BesselJ.value(0, a) : hankel(a).getReal();
    }

    /** Struve's H0: (2 / pi) times the integral of sin(x cos a) over a quarter circle. */
    static double struveH0(double x) {
        double a = Math.abs(x);
        if (a < ASYMPTOTIC) {
            return 2
                    / Math.PI
                    * Quadrature.integral(
                            angle -> Math.sin(x * Math.cos(angle)), 0, Math.PI / 2, Quadrature.panelsFor(2 * a));
        }
        double sum = 0;
        double term = 1 / a;
        for (int k = 0; k < ASYMPTOTIC_TERMS; k++) {
            sum += term;
            term *= -(2 * k + 1) * (2 * k + 1) / (a * a);
        }
        return Math.signum(x) * (hankel(a).getImaginary() + 2 / Math.PI * sum);
    }

    /** The sine integral: that of sin(t) / t from 0 to x. */
    static double si(double x) {
        double a = Math.abs(x);
        if (a < ASYMPTOTIC) {
            return x == 0 ? 0 : Quadrature.integral(t -> Math.sin(t) / t, 0, x, Quadrature.panelsFor(a));
        }
        double tail = 0;
        double term = 1 / a;
        for (int k = 0; k < ASYMPTOTIC_TERMS; k++) {
            tail += term * (Math.cos(a) + (2 * k + 1) / a * Math.sin(a));
            term *= -(2 * k + 1) * (2 * k + 2) / (a * a);
        }
        return Math.signum(x) * (Math.PI / 2 - tail);
    }

    /** J0 + j Y0, by Hankel's expansion. */
    private static Complex hankel(double x) {
        Complex sum = Complex.ZERO;
        Complex term = Complex.ONE;
        for (int k = 1; k <= ASYMPTOTIC_TERMS; k++) {
            sum = sum.add(term);
            term = term.multiply(new Complex(0, -(2.0 * k - 1) * (2 * k - 1) / (8 * k * x)));
        }
        return sum.multiply(new Complex(Math.cos(x), Math.sin(x)))
                .multiply(new Complex(1, -1))
                .divide(Math.sqrt(Math.PI * x));
    }

    /** I(x) exp(-x), of an order up to 8. */
    static double scaledI(int order, double x) {
        return Math.pow(x / 2, order) * reducedI(order, x);
    }

    /** The same over (x / 2)^order, which does not vanish at 0. */
    static double reducedI(int order, double x) {
        double sum = 0;
        double term = 1;
        if (x < ASYMPTOTIC) {
            for (int k = 1; term > 1e-17 * sum; k++) {
                sum += term;
                term *= x * x / (4.0 * k * (k + order));
            }
            return sum * Math.exp(-x) / (double) CombinatoricsUtils.factorial(order);
        }
        for (int k = 1; k <= ASYMPTOTIC_TERMS; k++) {
            sum += term;
            term *= ((2.0 * k - 1) * (2 * k - 1) - 4 * order * order) / (8 * k * x);
        }
        return sum / Math.sqrt(2 * Math.PI * x) / Math.pow(x / 2, order);
    }

    /** I0(x) - 1, free of cancellation. */
    static double i0LessOne(double x) {
        double sum = 0;
        double term = 1;
        for (int k = 1; term > 1e-17 * sum; k++) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }

    /** K(x) exp(x), of order 0 or 1, for positive x: half the integral of exp(-x (cosh t - 1)) cosh(order t). */
    static double scaledK(int order, double x) {
        return coshIntegral(x, t -> Math.cosh(order * t)) / 2;
    }

    /** K(x) exp(x) (x / 2)^order, of any order, by the recurrence. It stays finite at 0 unless the order is 0. */
    static double reducedK(int order, double x) {
        double lower = scaledK(0, x);
        double upper = x / 2 * scaledK(1, x);
        for (int n = 1; n <= order; n++) {
            double next = x * x / 4 * lower + n * upper;
            lower = upper;
            upper = next;
        }
        return lower;
    }

    /**
     * The integral over all t of exp(-x (cosh t - 1)) f(t), for a smooth f that grows no faster than exp |t|. The
     * weight dies so fast that the trapezoid rule converges geometrically.
     */
    static double coshIntegral(double x, DoubleUnaryOperator f) {
        double step = Math.min(0.25, 0.5 / Math.sqrt(x));
        double sum = f.applyAsDouble(0);
        for (int i = 1; i * step < 700; i++) {
            double sinh = Math.sinh(i * step / 2);
            double exponent = 2 * x * sinh * sinh;
            if (exponent > 45) {
                break;
            }
            sum += Math.exp(-exponent) * (f.applyAsDouble(i * step) + f.applyAsDouble(-i * step));
        }
        return sum * step;
    }
}
