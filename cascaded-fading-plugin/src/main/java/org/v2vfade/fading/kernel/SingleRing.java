package org.v2vfade.fading.kernel;

import org.v2vfade.api.Gain;

/** One ring of B at unit mean power, (a + jc) / sqrt N: Zheng and Xiao's Rayleigh model. Immutable. */
public final class SingleRing {
    private final RingTable table;
    private final double scale;

    public SingleRing(int sinusoids) {
        this(Ring.Shape.QUADRATURE, sinusoids);
    }

    /** A ring of another shape. */
    public SingleRing(Ring.Shape shape, int sinusoids) {
        table = new RingTable(new Ring(shape, sinusoids), 1, 0);
        scale = 1 / Math.sqrt(sinusoids);
    }

    public void gain(long link, double wavelengths, double drifted, Gain result) {
        double[] terms = table.evaluate(link, wavelengths, drifted);
        result.set(scale * table.inPhase(terms), scale * table.quadrature(terms));
    }

    /**
     * Follows this ring on one {@linkplain LinkHash#part part} of each link, after a cascade in the same lanes.
     *
     * @param kept the factor on what the lanes hold
     * @param weight the factor on this ring
     */
    public void addTo(CourseLanes lanes, int part, boolean atFirstEnd, double kept, double weight) {
        lanes.addRing(table, part, atFirstEnd, kept, scale * weight);
    }
}
