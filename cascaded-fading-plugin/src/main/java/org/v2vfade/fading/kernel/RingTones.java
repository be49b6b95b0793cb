package org.v2vfade.fading.kernel;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * One ring of one link at constant speed. Its mean power is its number of sinusoids.
 *
 * @param inPhase the real part
 * @param quadrature the imaginary part
 * @param count the number of sinusoids
 */
public record RingTones(Tones inPhase, Tones quadrature, int count) {
    /**
     * Takes the offset and phases in radians. With no quadrature phases the terms are complex exponentials. The last
     * argument gives the further hertz of each sinusoid that has a phase, the in-phase ones first.
     */
    public static RingTones of(
            Ring ring,
            double dopplerHz,
            double offset,
            List<Double> inPhase,
            List<Double> quadrature,
            IntToDoubleFunction driftHz) {
        int count = ring.count();
        double rotation = offset / (2 * Math.PI) * ring.spacing();
        double[][] hertz = new double[2][count];
        double[][] turns = new double[2][count];
        for (int n = 0; n < count; n++) {
            hertz[0][n] = dopplerHz * StrictMath.cos(ring.angle(n) + rotation) + driftHz.applyAsDouble(n);
            hertz[1][n] = dopplerHz * StrictMath.cos(ring.quadratureAngle(n) + rotation)
                    + driftHz.applyAsDouble(quadrature.isEmpty() ? n : count + n);
            turns[0][n] = inPhase.get(n) / (2 * Math.PI);
            turns[1][n] = quadrature.isEmpty() ? turns[0][n] - 0.25 : quadrature.get(n) / (2 * Math.PI);
        }
        return new RingTones(new Tones(hertz[0], turns[0]), new Tones(hertz[1], turns[1]), count);
    }

    /** The greatest Doppler shift of either sign. */
    public double highestHz() {
        return Math.max(inPhase.highestHz(), quadrature.highestHz());
    }
}
