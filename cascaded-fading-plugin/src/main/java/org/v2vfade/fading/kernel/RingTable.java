package org.v2vfade.fading.kernel;

/**
 * One ring's cosines for every link: its in-phase terms, then its quadrature terms. A link's random offset o turns the
 * shared table of angles by cos(a + o) = cos a cos o - sin a sin o. Immutable.
 */
public final class RingTable {
    private final Ring ring;
    private final int from;
    private final int to;
    final double spacing;
    final boolean narrow;

    // Indexed like the scratch array, from `from` to `to`: C2 vectorises a loop only if all its arrays share an index.
    final double[] cos;
    final double[] sin;
    final double[] multiplier;
    final double[] shift;
    final double[] alpha;
    final double[] speed;

    /** Lays out a ring whose terms start at an index of the scratch array. Rings of one link differ in number. */
    RingTable(Ring ring, int number, int from) {
        this.ring = ring;
        this.from = from;
        to = from + 2 * ring.count();
        spacing = ring.spacing();
        narrow = spacing / 2 <= SmallAngle.NARROW;
        cos = new double[to];
        sin = new double[to];
        multiplier = new double[to];
        shift = new double[to];
        alpha = new double[to];
        speed = new double[to];
        boolean exponential = ring.shape() != Ring.Shape.QUADRATURE;
        for (int i = from; i < to; i++) {
            int n = (i - from) % ring.count();
            boolean quadrature = i - from >= ring.count();
            double angle = quadrature ? ring.quadratureAngle(n) : ring.angle(n);
            cos[i] = StrictMath.cos(angle);
            sin[i] = StrictMath.sin(angle);
            long phaseId = ((long) number << 32) + 2L * n + (quadrature && !exponential ? 1 : 0);
            multiplier[i] = Phases.multiplier(phaseId);
            alpha[i] = Drift.alpha(phaseId);
            speed[i] = Drift.speed(phaseId);
            shift[i] = quadrature && exponential ? -0.25 : 0;
        }
    }

    public Ring ring() {
        return ring;
    }

    /** The index after this ring's last term. */
    int end() {
        return to;
    }

    /** The random phase of one of the ring's terms on a link, in turns. */
    public double phase(long link, int term) {
        return Phases.turns(Phases.ofLink(link), multiplier[from + term]);
    }

    /** The Doppler shift that moving scatterers give one of the ring's terms on a link, over v / lambda. */
    public double drift(long link, int term) {
        return Drift.turns(Drift.SCALE, Phases.ofLink(link), alpha[from + term], speed[from + term]);
    }

    /**
     * Writes each term's phase, within half a turn of zero. The work is cut into short loops, because C2 in JDK 17 does
     * not vectorise a body of more than 60 nodes, and one fused loop runs four times slower.
     */
    void fractions(double[] terms, double p, double offsetTurns, double wavelengths, double drifted) {
        double offset = offsetTurns * spacing;
        double u = wavelengths * SmallAngle.cos(offset, narrow);
        double v = wavelengths * SmallAngle.sin(offset, narrow);
        if (drifted == 0) {
            for (int i = from; i < to; i++) {
                terms[i] = Turns.fraction((u * cos[i] - v * sin[i]) + (Phases.turns(p, multiplier[i]) + shift[i]));
            }
            return;
        }
        double reach = Drift.SCALE * drifted;
        for (int i = from; i < to; i++) {
            terms[i] = (Phases.turns(p, multiplier[i]) + shift[i]) + Drift.turns(reach, p, alpha[i], speed[i]);
        }
        for (int i = from; i < to; i++) {
            terms[i] = Turns.fraction((u * cos[i] - v * sin[i]) + terms[i]);
        }
    }

    /** Evaluates a ring that starts at index zero, on its own, into this thread's scratch array. */
    double[] evaluate(long link, double wavelengths, double drifted) {
        double[] terms = Scratch.atLeast(to);
        fractions(terms, Phases.ofLink(link), LinkHash.upperTurns(link), wavelengths, drifted);
        Turns.cosines(terms, to);
        return terms;
    }

    double inPhase(double[] terms) {
        return Sums.of(terms, from, ring.count());
    }

    double quadrature(double[] terms) {
        return Sums.of(terms, from + ring.count(), ring.count());
    }
}
