package org.v2vfade.fading;

import java.util.List;
import java.util.stream.IntStream;
import org.v2vfade.fading.kernel.Cascade;
import org.v2vfade.fading.kernel.Limits;
import org.v2vfade.fading.kernel.LineOfSight;
import org.v2vfade.fading.kernel.LinkHash;
import org.v2vfade.fading.kernel.Ring;
import org.v2vfade.fading.kernel.RingTable;
import org.v2vfade.fading.kernel.RingTones;

/**
 * The paper's setting: two vehicles at constant velocity. Immutable.
 *
 * <pre>{@code
 * CascadedChannel channel = CascadedLink.of(Simulator.D, 100, 100).withLineOfSight(3, -100).channel(42);
 * }</pre>
 */
public final class CascadedLink {
    private final Simulator simulator;
    private final double txDopplerHz;
    private final double rxDopplerHz;
    private final double k;
    private final double losDopplerHz;
    private final double scattererHz;
    private final Cascade rings;

    private CascadedLink(
            Simulator simulator,
            double txDopplerHz,
            double rxDopplerHz,
            double k,
            double losDopplerHz,
            double scattererHz,
            Cascade rings) {
        this.simulator = simulator;
        this.txDopplerHz = txDopplerHz;
        this.rxDopplerHz = rxDopplerHz;
        this.k = k;
        this.losDopplerHz = losDopplerHz;
        this.scattererHz = scattererHz;
        this.rings = rings;
    }

    /**
     * Describes a link with 16 sinusoids a ring and K = 0.
     *
     * @param simulator which of the four
     * @param txDopplerHz f1, the transmitter's speed over the wavelength; zero if it is parked
     * @param rxDopplerHz f2, likewise
     * @return the link
     */
    public static CascadedLink of(Simulator simulator, double txDopplerHz, double rxDopplerHz) {
        if (!(txDopplerHz >= 0 && rxDopplerHz >= 0 && Double.isFinite(txDopplerHz + rxDopplerHz))) {
            throw new IllegalArgumentException("maximum Doppler shifts must be finite and not negative, not "
                    + txDopplerHz + " and " + rxDopplerHz + " Hz");
        }
        return new CascadedLink(simulator, txDopplerHz, rxDopplerHz, 0, 0, 0, rings(simulator, 16, 16));
    }

    /**
     * Gives the Doppler shift of the direct path, positive when the vehicles approach. This replaces the paper's f3 cos
     * phi3, which is undefined for a parked transmitter or equal velocities, and loses the sign of phi12.
     *
     * @param txDopplerHz f1
     * @param rxDopplerHz f2
     * @param phi1 the transmitter's heading from the line towards the receiver, in radians
     * @param phi12 the transmitter's heading less the receiver's, in radians
     * @return hertz
     */
    public static double losDopplerHz(double txDopplerHz, double rxDopplerHz, double phi1, double phi12) {
        return txDopplerHz * StrictMath.cos(phi1) - rxDopplerHz * StrictMath.cos(phi1 - phi12);
    }

    /** {@return the direct path's Doppler shift in hertz} */
    public double losDopplerHz() {
        return losDopplerHz;
    }

    /**
     * Adds a direct path to C or D.
     *
     * @param k its power over the scattered power, linear, from 0 to a million
     * @param losDopplerHz its Doppler shift, positive when the vehicles approach
     * @return the changed link
     * @throws IllegalArgumentException if K is out of range, or above zero for A or B
     */
    public CascadedLink withLineOfSight(double k, double losDopplerHz) {
        if (!(k >= 0 && k <= LineOfSight.MAX_K && Double.isFinite(losDopplerHz))) {
            throw new IllegalArgumentException(
                    "K must be from 0 to 1e6 and its Doppler shift finite, not " + k + " and " + losDopplerHz + " Hz");
        }
        if (k > 0 && !simulator.hasLineOfSight()) {
            throw new IllegalArgumentException("Simulator " + simulator + " has no line of sight: use C or D");
        }
        return new CascadedLink(simulator, txDopplerHz, rxDopplerHz, k, losDopplerHz, scattererHz, rings);
    }

    /**
     * Sets the size of each ring.
     *
     * @param tx sinusoids around the transmitter, from 1 to 4096
     * @param rx sinusoids around the receiver, likewise
     * @return the changed link
     */
    public CascadedLink withSinusoids(int tx, int rx) {
        return new CascadedLink(
                simulator, txDopplerHz, rxDopplerHz, k, losDopplerHz, scattererHz, rings(simulator, tx, rx));
    }

    /**
     * Sets the scatterers moving, which keeps the channel fading while an end is parked.
     *
     * @param scattererHz fs, their greatest speed over the wavelength; zero, as in the paper, if they stand
     * @return the changed link
     */
    public CascadedLink withScatterers(double scattererHz) {
        Limits.checkScatterers(scattererHz);
        return new CascadedLink(simulator, txDopplerHz, rxDopplerHz, k, losDopplerHz, scattererHz, rings);
    }

    private static Cascade rings(Simulator simulator, int tx, int rx) {
        return simulator.hasQuadraturePhases() ? Cascade.simulatorB(tx, rx) : Cascade.simulatorA(tx, rx);
    }

    /**
     * Draws the angles and phases that the provider with this seed uses between ids 0 and 1.
     *
     * @param seed any number
     * @return the realisation
     */
    public Realisation realisation(long seed) {
        long link = key(seed);
        return new Realisation(
                ringPhases(link, LinkHash.upperTurns(link), rings.first()),
                ringPhases(link, LinkHash.lowerTurns(link), rings.second()),
                2 * Math.PI * LineOfSight.phase(link));
    }

    /**
     * Draws the moving scatterers that go with {@link #realisation} of the same seed.
     *
     * @param seed any number
     * @return their motion
     */
    public ScattererMotion scattererMotion(long seed) {
        return new ScattererMotion(motion(key(seed), rings.first()), motion(key(seed), rings.second()));
    }

    private static long key(long seed) {
        return LinkHash.ofLink(LinkHash.ofSeed(seed), 0, 1);
    }

    private List<Double> motion(long link, RingTable table) {
        return IntStream.range(0, table.ring().count() * (simulator.hasQuadraturePhases() ? 2 : 1))
                .mapToObj(term -> table.drift(link, term) / 2)
                .toList();
    }

    private RingPhases ringPhases(long link, double offsetTurns, RingTable table) {
        int count = table.ring().count();
        List<Double> phases = IntStream.range(0, 2 * count)
                .mapToObj(term -> 2 * Math.PI * table.phase(link, term))
                .toList();
        return new RingPhases(
                2 * Math.PI * offsetTurns,
                phases.subList(0, count),
                simulator.hasQuadraturePhases() ? phases.subList(count, 2 * count) : List.of());
    }

    /**
     * Makes a random channel.
     *
     * @param seed any number; each gives an independent channel
     * @return the channel
     */
    public CascadedChannel channel(long seed) {
        return channel(realisation(seed), scattererMotion(seed));
    }

    /**
     * Makes the channel that has the given angles and phases.
     *
     * @param realisation the lengths of its lists decide the number of sinusoids
     * @return the channel
     * @throws IllegalArgumentException if the lists do not fit the simulator, or the scatterers move
     */
    public CascadedChannel channel(Realisation realisation) {
        if (scattererHz > 0) {
            throw new IllegalArgumentException(
                    "this link's scatterers move, so its channel also needs a ScattererMotion");
        }
        return channel(realisation, ScattererMotion.none(realisation));
    }

    /**
     * Makes the channel that has the given angles, phases and moving scatterers.
     *
     * @param realisation the lengths of its lists decide the number of sinusoids
     * @param motion a number for each of its phases
     * @return the channel
     * @throws IllegalArgumentException if the lists do not fit the simulator, or each other
     */
    public CascadedChannel channel(Realisation realisation, ScattererMotion motion) {
        motion.checkFits(realisation);
        return new CascadedChannel(
                tones(rings.first().ring().shape(), txDopplerHz, realisation.first(), motion.first()),
                tones(rings.second().ring().shape(), rxDopplerHz, realisation.second(), motion.second()),
                k,
                losDopplerHz,
                realisation.losPhase() / (2 * Math.PI),
                scattererHz);
    }

    private RingTones tones(Ring.Shape shape, double dopplerHz, RingPhases phases, List<Double> motion) {
        int count = phases.inPhase().size();
        int wanted = simulator.hasQuadraturePhases() ? count : 0;
        if (phases.quadrature().size() != wanted) {
            throw new IllegalArgumentException(
                    "a ring of Simulator " + simulator + " with " + count + " sinusoids takes " + wanted
                            + " quadrature phases, not " + phases.quadrature().size());
        }
        return RingTones.of(
                new Ring(shape, count),
                dopplerHz,
                phases.offset(),
                phases.inPhase(),
                phases.quadrature(),
                n -> 2 * scattererHz * motion.get(n));
    }

    /** {@return which of the four simulators this is} */
    public Simulator simulator() {
        return simulator;
    }

    /** {@return f1 in hertz} */
    public double txDopplerHz() {
        return txDopplerHz;
    }

    /** {@return f2 in hertz} */
    public double rxDopplerHz() {
        return rxDopplerHz;
    }

    /** {@return fs in hertz, which is zero if the scatterers stand} */
    public double scattererHz() {
        return scattererHz;
    }

    /** {@return the linear K} */
    public double k() {
        return k;
    }

    /** {@return the number of sinusoids around the transmitter} */
    public int txSinusoids() {
        return rings.first().ring().count();
    }

    /** {@return the number of sinusoids around the receiver} */
    public int rxSinusoids() {
        return rings.second().ring().count();
    }
}
