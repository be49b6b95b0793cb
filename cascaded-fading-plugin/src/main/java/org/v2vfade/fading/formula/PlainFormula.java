package org.v2vfade.fading.formula;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.v2vfade.fading.Realisation;
import org.v2vfade.fading.RingPhases;
import org.v2vfade.fading.Simulator;

/**
 * Simulators C and D, which at K = 0 are A and B at unit power.
 *
 * <pre>
 * h = (g + sqrt(2K) exp j(2 pi f_los t + phi0)) / sqrt(2 (1 + K))
 * </pre>
 */
public final class PlainFormula {
    private final Scattered scattered;
    private final double k;
    private final double phi0;

    private interface Scattered {
        Complex g(double f1t, double f2t);
    }

    /** Fixes the simulator, its K and its random numbers. */
    public PlainFormula(Simulator simulator, double k, Realisation random) {
        this.scattered = simulator.hasQuadraturePhases() ? new SimulatorB(random)::g : new SimulatorA(random)::g;
        this.k = k;
        this.phi0 = random.losPhase();
    }

    /** Takes how far each end has travelled and how far the direct path has shortened, in wavelengths. */
    public Complex h(double f1t, double f2t, double fLosT) {
        double phase = 2 * Math.PI * fLosT + phi0;
        Complex direct = new Complex(Math.cos(phase), Math.sin(phase)).multiply(Math.sqrt(2 * k));
        return scattered.g(f1t, f2t).add(direct).divide(Math.sqrt(2 * (1 + k)));
    }

    /** (2 pi n - pi + offset) / (divisor N), for n from 1 to N. */
    static DoubleStream angles(RingPhases ring, int divisor) {
        int count = ring.inPhase().size();
        return IntStream.rangeClosed(1, count)
                .mapToDouble(n -> (2 * Math.PI * n - Math.PI + ring.offset()) / (divisor * count));
    }

    static double[] array(List<Double> phases) {
        return phases.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
