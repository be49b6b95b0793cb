package org.v2vfade.fading.kernel;

import java.util.List;

/**
 * One ring of one link at constant speed. Its mean power is its number of sinusoids.
 *
 * @param inPhase the real part
 * @param quadrature the imaginary part
 * @param count the number of sinusoids
 */
public record RingTones(Tones inPhase, Tones quadrature, int count) {
    /** Takes the offset and phases in radians. With no quadrature phases the terms are complex exponentials. */
    public static RingTones of(
            Ring ring, double dopplerHz, double offset, List<Double> inPhase, List<Double> quadrature) {
        int count = ring.count();
        double rotation = offset / (2 * Math.PI) * ring.spacing();
        double[][] hertz = new double[2][count];
        double[][] turns = new double[2][count];
        for (int n = 0; n < count; n++) {
            hertz[0][n] = dopplerHz * StrictMath.cos(ring.angle(n) + rotation);
            hertz[1][n] = dopplerHz * StrictMath.cos(ring.quadratureAngle(n) + rotation);
            turns[0][n] = inPhase.get(n) / (2 * Math.PI);
            turns[1][n] = quadrature.isEmpty() ? turns[0][n] - 0.25 : quadrature.get(n) / (2 * Math.PI);
        }
        return new RingTones(new Tones(hertz[0], turns[0]), new Tones(hertz[1], turns[1]), count);
    }
}
