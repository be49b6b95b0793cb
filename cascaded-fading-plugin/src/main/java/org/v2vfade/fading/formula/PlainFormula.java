package org.v2vfade.fading.formula;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.v2vfade.api.Gain;
import org.v2vfade.fading.Realisation;
import org.v2vfade.fading.RingPhases;
import org.v2vfade.fading.ScattererMotion;
import org.v2vfade.fading.Simulator;

/**
 * Simulators C and D, which at K = 0 are A and B at unit power.
 *
 * <pre>
 * h = (g + sqrt(2K) exp j(2 pi f_los t + phi0)) / sqrt(2 (1 + K))
 * </pre>
 *
 * <p>Moving scatterers, which the paper does not have, add 2 pi nu t to the phase of each sinusoid of g, where
 *
 * <pre>
 * nu = 2 alpha D / lambda,    alpha uniform on [0, 1),    D uniform on [-v, v)
 * </pre>
 */
public final class PlainFormula {
    private final Scattered scattered;
    private final double k;
    private final double phi0;

    private interface Scattered {
        Complex g(double f1t, double f2t, double fst);
    }

    /**
     * Fixes all but the time.
     *
     * @param simulator which of the four
     * @param k the linear K; zero for A and B
     * @param random the angles and phases, such as those of {@code CascadedLink.realisation}
     */
    public PlainFormula(Simulator simulator, double k, Realisation random) {
        this(simulator, k, random, ScattererMotion.none(random));
    }

    /**
     * Fixes all but the time, with moving scatterers.
     *
     * @param simulator which of the four
     * @param k the linear K; zero for A and B
     * @param random the angles and phases
     * @param motion each sinusoid's alpha D / v, such as those of {@code CascadedLink.scattererMotion}
     */
    public PlainFormula(Simulator simulator, double k, Realisation random, ScattererMotion motion) {
        motion.checkFits(random);
        if (!(k >= 0 && Double.isFinite(k)) || (k > 0 && !simulator.hasLineOfSight())) {
            throw new IllegalArgumentException("Simulator " + simulator + " cannot have K = " + k);
        }
        this.scattered =
                simulator.hasQuadraturePhases() ? new SimulatorB(random, motion)::g : new SimulatorA(random, motion)::g;
        this.k = k;
        this.phi0 = random.losPhase();
    }

    /**
     * Evaluates the equation.
     *
     * @param f1t the wavelengths that the transmitter has travelled
     * @param f2t those that the receiver has
     * @param fLosT those by which the direct path has shortened
     * @return the gain, at unit mean power
     */
    public Gain h(double f1t, double f2t, double fLosT) {
        return h(f1t, f2t, fLosT, 0);
    }

    /**
     * Evaluates the equation with moving scatterers.
     *
     * @param f1t the wavelengths that the transmitter has travelled
     * @param f2t those that the receiver has
     * @param fLosT those by which the direct path has shortened
     * @param fst v t / lambda, those that a scatterer of the greatest speed has travelled
     * @return the gain, at unit mean power
     */
    public Gain h(double f1t, double f2t, double fLosT, double fst) {
        double phase = 2 * Math.PI * fLosT + phi0;
        Complex direct = new Complex(Math.cos(phase), Math.sin(phase)).multiply(Math.sqrt(2 * k));
        Complex h = scattered.g(f1t, f2t, fst).add(direct).divide(Math.sqrt(2 * (1 + k)));
        Gain gain = new Gain();
        gain.set(h.getReal(), h.getImaginary());
        return gain;
    }

    /** (2 pi n - pi + offset) / (divisor N), for n from 1 to N. */
    static DoubleStream angles(RingPhases ring, int divisor) {
        int count = ring.inPhase().size();
        return IntStream.rangeClosed(1, count)
                .mapToDouble(n -> (2 * Math.PI * n - Math.PI + ring.offset()) / (divisor * count));
    }

    /** nu / fs = 2 alpha D / v, for some of a ring's sinusoids. */
    static double[] shifts(List<Double> motion, int from, int count) {
        return motion.stream()
                .skip(from)
                .limit(count)
                .mapToDouble(share -> 2 * share)
                .toArray();
    }

    static double[] array(List<Double> phases) {
        return phases.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
