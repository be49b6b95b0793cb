package org.v2vfade.fading.kernel;

import org.v2vfade.api.AntennaLayout;
import org.v2vfade.api.ChannelMatrix;
import org.v2vfade.api.Gain;
import org.v2vfade.api.Query;

/** The product of two rings at unit mean power: the tuned form of Simulators A and B. Immutable. */
public final class Cascade {
    private final RingTable first;
    private final RingTable second;
    private final double scale;
    private final boolean isDefault;
    private final LaneProgram program;

    private Cascade(Ring first, Ring second) {
        this.first = new RingTable(first, 1, 0);
        this.second = new RingTable(second, 2, this.first.end());
        scale = 1 / Math.sqrt((double) first.count() * second.count());
        isDefault = DefaultCascade.has(first) && DefaultCascade.has(second);
        program = new LaneProgram(this.first, this.second, scale);
    }

    /** The rings of Simulator A. */
    public static Cascade simulatorA(int q, int p) {
        return new Cascade(new Ring(Ring.Shape.QUARTER_CIRCLE, q), new Ring(Ring.Shape.HALF_CIRCLE, p));
    }

    /** The rings of Simulator B. */
    public static Cascade simulatorB(int n, int m) {
        return new Cascade(new Ring(Ring.Shape.QUADRATURE, n), new Ring(Ring.Shape.QUADRATURE, m));
    }

    /** The ring at the lower id. Its offset, the paper's psi, is {@link LinkHash#upperTurns} of the link. */
    public RingTable first() {
        return first;
    }

    /** The ring at the higher id. Its offset, the paper's varphi, is {@link LinkHash#lowerTurns} of the link. */
    public RingTable second() {
        return second;
    }

    /**
     * The gain of a link whose ends have travelled so many wavelengths, while its scatterers have drifted v t / lambda.
     */
    public void gain(long link, double wavelengths1, double wavelengths2, double drifted, Gain result) {
        if (isDefault) {
            DefaultCascade.gain(link, wavelengths1, wavelengths2, drifted, result);
            return;
        }
        double[] terms = Scratch.atLeast(second.end());
        cosines(terms, link, wavelengths1, wavelengths2, drifted);
        double a = first.inPhase(terms);
        double c = first.quadrature(terms);
        double b = second.inPhase(terms);
        double d = second.quadrature(terms);
        result.set(scale * (a * b - c * d), scale * (a * d + c * b));
    }

    private void cosines(double[] terms, long link, double wavelengths1, double wavelengths2, double drifted) {
        if (isDefault) {
            DefaultCascade.cosines(terms, link, wavelengths1, wavelengths2, drifted);
            return;
        }
        double p = Phases.ofLink(link);
        first.fractions(terms, p, LinkHash.upperTurns(link), wavelengths1, drifted);
        second.fractions(terms, p, LinkHash.lowerTurns(link), wavelengths2, drifted);
        Turns.cosines(terms, second.end());
    }

    /**
     * The same between all antennas of a link. Each antenna's ring is worked out once, and waits behind the terms.
     *
     * @param txFirst whether the transmitter has the first ring
     */
    public void matrix(long link, boolean txFirst, double wavelengthsPerMetre, double drifted, ChannelMatrix matrix) {
        int rings = second.end();
        double[] terms = Scratch.atLeast(rings + 4 * AntennaLayout.MAX_ANTENNAS);
        Query query = matrix.query(0, 0);
        double metres1 = (txFirst ? query.transmitter() : query.receiver()).travelledMetres();
        double metres2 = (txFirst ? query.receiver() : query.transmitter()).travelledMetres();
        for (int antenna = 0; antenna < Math.max(matrix.rxAntennas(), matrix.txAntennas()); antenna++) {
            double behind = matrix.layout().behindMetres(antenna);
            cosines(
                    terms,
                    link,
                    (metres1 - behind) * wavelengthsPerMetre,
                    (metres2 - behind) * wavelengthsPerMetre,
                    drifted);
            terms[rings + 4 * antenna] = first.inPhase(terms);
            terms[rings + 4 * antenna + 1] = first.quadrature(terms);
            terms[rings + 4 * antenna + 2] = second.inPhase(terms);
            terms[rings + 4 * antenna + 3] = second.quadrature(terms);
        }
        for (int rx = 0; rx < matrix.rxAntennas(); rx++) {
            for (int tx = 0; tx < matrix.txAntennas(); tx++) {
                double a = terms[rings + 4 * (txFirst ? tx : rx)];
                double c = terms[rings + 4 * (txFirst ? tx : rx) + 1];
                double b = terms[rings + 4 * (txFirst ? rx : tx) + 2];
                double d = terms[rings + 4 * (txFirst ? rx : tx) + 3];
                matrix.gain(rx, tx).set(scale * (a * b - c * d), scale * (a * d + c * b));
            }
        }
    }

    /** The same for the first links in some lanes. */
    public void gains(Lanes lanes, int count) {
        program.run(lanes, count);
    }

    /** The same at each of so many steps. */
    public void follow(CourseLanes lanes, int count, int steps) {
        lanes.cascade(first, second, scale, count, steps);
    }
}
