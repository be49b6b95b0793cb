package org.v2vfade.fading.theory;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Composite Gauss-Legendre integration. A panel is exact to rounding for up to about two cycles of a sinusoid. */
final class Quadrature {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16);

    /** Takes a node and its weight. */
    interface Visitor {
        void visit(double x, double weight);
    }

    private Quadrature() {}

    static void visit(double from, double to, int panels, Visitor visitor) {
        double half = (to - from) / (2.0 * panels);
        for (int panel = 0; panel < panels; panel++) {
            for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
                visitor.visit(from + half * (2.0 * panel + 1 + RULE.getPoint(i)), half * RULE.getWeight(i));
            }
        }
    }

    static double integral(DoubleUnaryOperator f, double from, double to, int panels) {
        double[] sum = {0};
        visit(from, to, panels, (x, weight) -> sum[0] += weight * f.applyAsDouble(x));
        return sum[0];
    }

    /** Enough panels for an integrand whose phase moves by so many radians. */
    static int panelsFor(double radians) {
        return 1 + (int) (Math.abs(radians) / 8);
    }
}
