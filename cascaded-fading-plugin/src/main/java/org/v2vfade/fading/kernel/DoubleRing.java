package org.v2vfade.fading.kernel;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.v2vfade.api.Gain;

/**
 * A sum over every pair of scatterers, which is Rayleigh. It takes 2 N M terms where a cascade takes 2 (N + M).
 *
 * <pre>
 * h = sqrt(1 / NM) sum_nm [cos(2 pi t (f1 cos alpha_n + f2 cos zeta_m) + phi_nm)
 *                      + j cos(2 pi t (f1 sin alpha_n + f2 cos zeta_m) + theta_nm)]
 * </pre>
 *
 * <p>Where scatterers move, a path has the sum of its two scatterers' shifts.
 */
public final class DoubleRing {
    private final Ring first;
    private final Ring second;
    private final int pairs;
    private final double[] cos1;
    private final double[] sin1;
    private final double[] cos2;
    private final double[] sin2;
    private final double[] multiplier;

    /** For each scatterer: the first ring's in-phase ones, its quadrature ones, and then the second ring's. */
    private final double[] alpha;

    private final double[] speed;

    public DoubleRing(int n, int m) {
        first = new Ring(Ring.Shape.QUADRATURE, n);
        second = new Ring(Ring.Shape.HALF_CIRCLE, m);
        pairs = n * m;
        IntToDoubleFunction angle1 = i -> i < n ? first.angle(i) : first.quadratureAngle(i - n);
        double[] alphaCos = column(2 * n, i -> StrictMath.cos(angle1.applyAsDouble(i)));
        double[] alphaSin = column(2 * n, i -> StrictMath.sin(angle1.applyAsDouble(i)));
        double[] zetaCos = column(m, i -> StrictMath.cos(second.angle(i)));
        double[] zetaSin = column(m, i -> StrictMath.sin(second.angle(i)));
        cos1 = column(2 * pairs, i -> alphaCos[i / m]);
        sin1 = column(2 * pairs, i -> alphaSin[i / m]);
        cos2 = column(2 * pairs, i -> zetaCos[i % m]);
        sin2 = column(2 * pairs, i -> zetaSin[i % m]);
        multiplier = column(2 * pairs, Phases::multiplier);
        alpha = column(2 * n + m, Drift::alpha);
        speed = column(2 * n + m, Drift::speed);
    }

    private static double[] column(int length, IntToDoubleFunction value) {
        return IntStream.range(0, length).mapToDouble(value).toArray();
    }

    public void gain(long link, double wavelengths1, double wavelengths2, double drifted, Gain result) {
        double offset1 = LinkHash.upperTurns(link) * first.spacing();
        double offset2 = LinkHash.lowerTurns(link) * second.spacing();
        double u1 = wavelengths1 * SmallAngle.cos(offset1, false);
        double v1 = wavelengths1 * SmallAngle.sin(offset1, false);
        double u2 = wavelengths2 * SmallAngle.cos(offset2, false);
        double v2 = wavelengths2 * SmallAngle.sin(offset2, false);
        double p = Phases.ofLink(link);
        int size = 2 * pairs;
        double[] terms = Scratch.atLeast(size + alpha.length);
        // Two short loops, for the reason given at RingTable.fractions.
        for (int i = 0; i < size; i++) {
            terms[i] = (u1 * cos1[i] - v1 * sin1[i]) + Phases.turns(p, multiplier[i]);
        }
        if (drifted != 0) {
            addDrift(terms, p, Drift.SCALE * drifted);
        }
        for (int i = 0; i < size; i++) {
            terms[i] = Turns.fraction(terms[i] + (u2 * cos2[i] - v2 * sin2[i]));
        }
        Turns.cosines(terms, size);
        double scale = 1 / Math.sqrt(pairs);
        result.set(scale * Sums.of(terms, 0, pairs), scale * Sums.of(terms, pairs, pairs));
    }

    /** The scatterers' own turns wait behind the terms. */
    private void addDrift(double[] terms, double p, double reach) {
        int size = 2 * pairs;
        for (int i = 0; i < alpha.length; i++) {
            terms[size + i] = Drift.turns(reach, p, alpha[i], speed[i]);
        }
        int rows = 2 * first.count();
        int columns = second.count();
        for (int n = 0; n < rows; n++) {
            double own = terms[size + n];
            for (int m = 0; m < columns; m++) {
                terms[n * columns + m] += own + terms[size + rows + m];
            }
        }
    }
}
