package org.v2vfade.sim.channel;

import java.util.Optional;
import java.util.function.LongFunction;
import org.v2vfade.api.AntennaLayout;
import org.v2vfade.api.ChannelMatrix;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.Endpoint;
import org.v2vfade.api.Gain;
import org.v2vfade.api.LinkConditions;
import org.v2vfade.api.Query;
import org.v2vfade.sim.ofdm.Antennas;
import org.v2vfade.sim.ofdm.FrameChannel;
import org.v2vfade.sim.scenario.Link;
import org.v2vfade.sim.scenario.Scenario;

/** The gain of a {@code link} scenario over time, through the SPI like any other link. */
public final class LinkChannel {
    /** The length of a link that has a mean SNR and no distance. */
    public static final double NOMINAL_METRES = 100;

    private final Fading fading;
    private final Link link;
    private final Antennas antennas;
    private final AntennaLayout layout;
    private final double closingSpeed;
    private final double initialMetres;

    /**
     * The path changes only to turn a phase. A model with no course in time has none, and may read it as a distance.
     */
    private final boolean pathChanges;

    public LinkChannel(Scenario scenario, int replication) {
        link = scenario.link();
        fading = new Fading(scenario.channel(), scenario.replicationSeed(replication));
        closingSpeed = link.closingSpeed();
        // A whole number of wavelengths, so that a sweep of the distance leaves the line of sight's phase alone.
        double wavelength = scenario.channel().settings().wavelengthMetres();
        initialMetres = Math.rint(metres(link) / wavelength) * wavelength;
        pathChanges = scenario.channel().timeCorrelated();
        start(fading.query().setBlocked(link.blocked()).transmitter().setId(0), link.txSpeed(), link.phi1());
        start(fading.query().receiver().setId(1), link.rxSpeed(), link.phi1() - link.phi12());
        antennas = scenario.radio().antennas();
        layout = layOut(new AntennaLayout(antennas.spacingMetres()));
        if (antennas.count() > 1) {
            fading.taps().fitAntennas();
        }
    }

    /** The angles are fixed, so the antennas stay as they stand at the start. */
    private AntennaLayout layOut(AntennaLayout where) {
        double rxAngle = link.phi1() - link.phi12();
        return where.setLine(metres(link), 0, 0)
                .setHeadings(
                        StrictMath.cos(link.phi1()),
                        StrictMath.sin(link.phi1()),
                        StrictMath.cos(rxAngle),
                        StrictMath.sin(rxAngle));
    }

    private static double metres(Link link) {
        return Double.isNaN(link.distanceMetres()) ? NOMINAL_METRES : link.distanceMetres();
    }

    private static void start(Endpoint end, double speed, double angle) {
        end.setVelocity(speed * StrictMath.cos(angle), speed * StrictMath.sin(angle), 0);
    }

    /** The first tap's gain at an instant, at unit power. The next call overwrites it. */
    public Gain gain(long nanos) {
        at(nanos);
        return fading.gain();
    }

    /** The power gain over the whole band at one of the receiver's antennas. */
    public double power(int antenna, long nanos) {
        at(nanos);
        return fading.taps().power(fading.at(layout, antenna));
    }

    /** The same after combining. */
    public double power(long nanos) {
        double power = 0;
        for (int antenna = 0; antenna < antennas.count(); antenna++) {
            power = antennas.combining().add(power, power(antenna, nanos));
        }
        return power;
    }

    /** Gives one tap's matrix at any instant, at unit power. Each call overwrites it. */
    public LongFunction<ChannelMatrix> matrix(int tap) {
        ChannelMatrix matrix = new ChannelMatrix(
                fading.taps().model(tap), antennas.count(), link.txAntennas(), antennas.spacingMetres());
        layOut(matrix.layout());
        return nanos -> matrix.fillAsLaidOut(at(nanos));
    }

    public double[] spectrum(long nanos) {
        at(nanos);
        return fading.spectrum(antennas.count(), antennas.combining(), antenna -> fading.at(layout, antenna));
    }

    /** The taps during a frame that starts at an instant. */
    public FrameChannel during(long nanos) {
        return fading.taps().during(at(nanos), -closingSpeed, layout, antennas.count());
    }

    /** See {@link ChannelTraits#fadingSpeed}. */
    public double fadingSpeed(double endSpeed) {
        return fading.fadingSpeed(endSpeed);
    }

    private Query at(long nanos) {
        double seconds = nanos * 1e-9;
        Query query = fading.query()
                .setTimeNanos(nanos)
                .setPathMetres(pathChanges ? initialMetres - closingSpeed * seconds : metres(link));
        move(query.transmitter(), 0, link.txSpeed(), seconds);
        move(query.receiver(), initialMetres, link.rxSpeed(), seconds);
        return query;
    }

    private static void move(Endpoint end, double initialX, double speed, double seconds) {
        end.setPosition(initialX + end.vx() * seconds, end.vy() * seconds, 0).setTravelledMetres(speed * seconds);
    }

    /** The link's Doppler shifts, as a model's closed forms take them. */
    public static LinkConditions conditions(Scenario scenario) {
        Link link = scenario.link();
        double wavelength = scenario.channel().settings().wavelengthMetres();
        double closing = link.closingSpeed();
        // cos(90 deg) is not quite zero, and a line of sight that is still differs from one that turns, however slowly.
        boolean still = Math.abs(closing) < 1e-12 * (link.txSpeed() + link.rxSpeed());
        return LinkConditions.of(
                        link.txSpeed() / wavelength, link.rxSpeed() / wavelength, still ? 0 : closing / wavelength)
                .withBlocked(link.blocked())
                .withPathMetres(metres(link));
    }

    /** The closed forms of a scenario's link, if it is one and its model has them. */
    public static Optional<ChannelStatistics> statistics(Scenario scenario) {
        return scenario.topology().link().flatMap(link -> statistics(scenario, conditions(scenario)));
    }

    /** The same as the model's own object, for the forms that only some class of them has. */
    public static <T> Optional<T> statistics(Scenario scenario, Class<T> type) {
        return statistics(scenario)
                .map(checked -> ((CheckedModel.Forms) checked).inner())
                .filter(type::isInstance)
                .map(type::cast);
    }

    /** Those of the envelope after the receiver has combined its antennas. */
    public static Optional<ChannelStatistics> combined(Scenario scenario) {
        return combined(scenario, scenario.radio().antennas().spacingMetres());
    }

    private static Optional<ChannelStatistics> combined(Scenario scenario, double spacingMetres) {
        Antennas antennas = scenario.radio().antennas();
        double wavelengths = spacingMetres / scenario.channel().settings().wavelengthMetres();
        return statistics(scenario)
                .flatMap(one -> antennas.count() == 1
                        ? Optional.of(one)
                        : one.combined(antennas.count(), wavelengths, antennas.combining()));
    }

    /** Why a link has closed forms for one antenna, but none for its own antennas. Empty if that is not so. */
    public static Optional<String> whyNotCombined(Scenario scenario) {
        if (scenario.radio().antennas().count() == 1
                || statistics(scenario).isEmpty()
                || combined(scenario).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(
                combined(scenario, Double.POSITIVE_INFINITY).isPresent()
                        ? "the antennas are too close for the closed forms, which take their fading to be independent, so theory's cells are empty. Simulated results allow for their correlation; a radio.antenna-spacing of two wavelengths or more has closed forms"
                        : scenario.channel().provider().name()
                                + " has no closed forms for several antennas, so theory's cells are empty. Simulated results allow for them");
    }

    /** Whether the model's fading depends on the link's length: it has closed forms only when it is told that. */
    public static boolean dependsOnLength(Scenario scenario) {
        return scenario.topology().link().isPresent()
                && !scenario.channel().timeCorrelated()
                && statistics(scenario, conditions(scenario).withPathMetres(Double.NaN))
                        .isEmpty()
                && statistics(scenario).isPresent();
    }

    private static Optional<ChannelStatistics> statistics(Scenario scenario, LinkConditions conditions) {
        return Fading.model(scenario.channel(), 0).statistics(conditions);
    }
}
