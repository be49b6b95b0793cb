package org.v2vfade.fading.kernel;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.v2vfade.api.Gain;

/**
 * One sum of the general model (y1): exponentials weighted by a random amplitude and an antenna's field pattern, at
 * unit mean power over links. Each scatterer lies to the left or the right of the direction of travel, at random.
 * Immutable.
 */
public final class WeightedRing {
    private static final int DIRECTIONS = 1 << 10;
    private static final int QUANTILES = 1 << 12;
    private static final int AMPLITUDES = 2;

    /** Rayleigh quantiles at unit mean square: a table spares each term a logarithm and a root. */
    private static final double[] RAYLEIGH = unitPower(IntStream.range(0, QUANTILES)
            .mapToDouble(i -> Math.sqrt(-StrictMath.log((i + 0.5) / QUANTILES)))
            .toArray());

    private final RingTable table;
    private final boolean rayleigh;
    private final double[] field;

    /** The pattern gives the field in each direction, in radians clockwise from the direction of travel. */
    public WeightedRing(int sinusoids, boolean rayleigh, DoubleUnaryOperator pattern) {
        this.table = new RingTable(new Ring(Ring.Shape.HALF_CIRCLE, sinusoids), 1, 0);
        this.rayleigh = rayleigh;
        field = unitPower(IntStream.range(0, DIRECTIONS)
                .mapToDouble(i -> pattern.applyAsDouble(2 * Math.PI * (i + 0.5) / DIRECTIONS))
                .toArray());
    }

    private static double[] unitPower(double[] amplitudes) {
        double power = 0;
        for (double amplitude : amplitudes) {
            power += amplitude * amplitude / amplitudes.length;
        }
        double rms = Math.sqrt(power);
        return DoubleStream.of(amplitudes).map(amplitude -> amplitude / rms).toArray();
    }

    public void gain(long link, double wavelengths, double drifted, Gain result) {
        int count = table.ring().count();
        double[] terms = table.evaluate(link, wavelengths, drifted);
        double centre = 0.5 + LinkHash.upperTurns(link);
        double directionsPerSpacing = DIRECTIONS / (2.0 * count);
        long amplitudes = LinkHash.derive(link, AMPLITUDES);
        double re = 0;
        double im = 0;
        for (int n = 0; n < count; n++) {
            long random = LinkHash.derive(amplitudes, n);
            int direction = (int) ((n + centre) * directionsPerSpacing);
            // All ones mirror the direction to the other side.
            int mirror = (int) (random >> 63) & (DIRECTIONS - 1);
            double weight = field[direction ^ mirror] * (rayleigh ? RAYLEIGH[(int) random & (QUANTILES - 1)] : 1);
            re += weight * terms[n];
            im += weight * terms[count + n];
        }
        result.set(re / Math.sqrt(count), im / Math.sqrt(count));
    }
}
