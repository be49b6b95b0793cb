package org.v2vfade.fading.kernel;

/**
 * The scatterers around one end: {@code count} evenly spaced angles, all turned by one random offset.
 *
 * @param shape how the angles and phases make the two quadrature parts
 * @param count the number of sinusoids, N
 */
public record Ring(Shape shape, int count) {
    /** Well above real use: the distribution has converged to 1 % by 64. */
    public static final int MAX_COUNT = 4096;

    /** The paper's three rings. */
    public enum Shape {
        /** Either ring of B: a quarter circle, with separate real sums for the two parts. */
        QUADRATURE(4),
        /** A's first ring: complex exponentials on a quarter circle. */
        QUARTER_CIRCLE(4),
        /** A's second ring: complex exponentials on a half circle. */
        HALF_CIRCLE(2);

        private final int arcsPerCircle;

        Shape(int arcsPerCircle) {
            this.arcsPerCircle = arcsPerCircle;
        }
    }

    /** Checks the count. */
    public Ring {
        if (count < 1 || count > MAX_COUNT) {
            throw new IllegalArgumentException("a ring has 1 to " + MAX_COUNT + " sinusoids, not " + count);
        }
    }

    /** The radians between neighbouring scatterers, which is also the range of the random offset. */
    public double spacing() {
        return 2 * Math.PI / (shape.arcsPerCircle * count);
    }

    /** The angle of scatterer {@code n}, counted from zero, before the offset. */
    public double angle(int n) {
        return (n + 0.5) * spacing();
    }

    /** The angle whose cosine is the quadrature term's Doppler factor: sin a = cos(a - pi/2) in a ring of B. */
    public double quadratureAngle(int n) {
        return shape == Shape.QUADRATURE ? angle(n) - Math.PI / 2 : angle(n);
    }
}
