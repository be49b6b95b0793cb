package org.v2vfade.study.estimate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.v2vfade.scenario.Plan;
import org.v2vfade.sim.channel.ChannelTraits;
import org.v2vfade.sim.metrics.Recorder;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.sim.scenario.Topology;

/** How far a scenario's packets hang together, which decides what its intervals can say. */
public final class PacketDependence {
    /** How often each source of spread must be renewed within a batch. */
    private static final double RENEWALS = 10;

    /** The fewest replications for an estimate of what happens in time, such as a burst. Its spread is lopsided. */
    public static final int FEWEST_FOR_TIMING = 5;

    private final Scenario scenario;
    private final Topology topology;
    private final double wavelengthMetres;
    private final boolean fades;
    private final boolean averagesOut;
    private final boolean constant;
    private final boolean standsStill;
    private final long intervalNanos;
    private final long airtimeNanos;
    private final long jitterNanos;
    private final double messages;
    private final Lump fade;

    /**
     * Moving scatterers count as motion, unless shadows or blocking last longer than fades: only travel renews those.
     */
    private final double slowestSpeed;

    public PacketDependence(Scenario scenario, ChannelTraits channel) {
        this.scenario = scenario;
        topology = scenario.topology();
        wavelengthMetres = scenario.channel().settings().wavelengthMetres();
        fades = channel.fades();
        averagesOut = channel.averagesOut();
        double slowestEnd =
                remembers() ? topology.motion().slowestSpeed(scenario.endNanos()) : Double.POSITIVE_INFINITY;
        slowestSpeed = fades && topology.memoryMetres() == 0 ? channel.fadingSpeed(slowestEnd) : slowestEnd;
        constant = channel.isConstant();
        double slowestHz = channel.fadingHz(topology.motion().slowestLinkSpeed(scenario.endNanos()));
        standsStill = fades && slowestHz * scenario.durationNanos() / 1e9 < 0.5;
        intervalNanos = scenario.shortestIntervalNanos();
        airtimeNanos = scenario.longestAirtimeNanos();
        jitterNanos = scenario.jitterNanos();
        messages = Math.max(1, scenario.durationNanos() / (double) intervalNanos);
        fade = longestFade();
    }

    /** A plan's own warnings, and those of the points that will have no intervals. */
    public static List<String> warnings(Plan plan) {
        Stream<String> blind = plan.points().stream()
                .filter(point -> knowsMotion(point.scenario()))
                .flatMap(point -> blindSpot(point.scenario(), point.traits()).stream())
                .map(why -> "one replication gives no intervals here, as " + why
                        + ": set replications to 10 or more, or set a precision");
        return Stream.concat(plan.warnings().stream(), blind).distinct().toList();
    }

    /** What a scenario's batches cannot see, if it has only one replication. It then has no intervals. */
    public static Optional<String> blindSpot(Scenario scenario, ChannelTraits channel) {
        return scenario.sampling().maxReplications() > 1
                ? Optional.empty()
                : new PacketDependence(scenario, channel).blindSpot();
    }

    private Optional<String> blindSpot() {
        if (topology.motion().generated()) {
            return Optional.of("it places the vehicles only once");
        }
        if (topology.contended()) {
            return Optional.of("under edca it draws the senders' phases only once");
        }
        return lasting()
                .or(() -> averagesOut
                        ? Optional.empty()
                        : Optional.of("under " + scenario.channel().provider().name()
                                + " one link need not average out in time"));
    }

    /** False in a merge of old shards whose trace cannot be read any more. That leaves no ground for an interval. */
    public static boolean knowsMotion(Scenario scenario) {
        return scenario.topology().motion().vehicles() > 0;
    }

    /** The fewest groups that give an interval on a share of the attempts. */
    int fewestForShares() {
        if (!knowsMotion(scenario)) {
            return Integer.MAX_VALUE;
        }
        return scenario.sampling().maxReplications() > 1 || blindSpot().isEmpty() ? 2 : Integer.MAX_VALUE;
    }

    /** The same for timing. Batches never do: one link's fades may keep their own pace for ever. */
    int fewestForTiming() {
        return scenario.sampling().maxReplications() > 1 && knowsMotion(scenario)
                ? FEWEST_FOR_TIMING
                : Integer.MAX_VALUE;
    }

    /**
     * Whether a link loses more as its shadow deepens, so that none dies without others having shown the way. That
     * needs fading which keeps changing, and clashes that do not repeat in every interval.
     */
    boolean losesByDegrees() {
        return !constant && averagesOut && !standsStill && !(topology.contended() && jitterNanos < 2 * airtimeNanos);
    }

    boolean isConstant() {
        return constant;
    }

    /** Whether some link may stay in one fade throughout: its ends travel under half a wavelength. */
    public boolean standsStill() {
        return standsStill;
    }

    private boolean remembers() {
        return fades || topology.memoryMetres() > 0;
    }

    /** What about a link may last for a batch or longer, if anything. */
    private Optional<String> lasting() {
        if (!remembers()) {
            return Optional.empty();
        }
        double batchMetres = slowestSpeed * (scenario.durationNanos() / 1e9) / Recorder.BATCHES;
        if (slowestSpeed == 0) {
            return Optional.of("a parked end keeps its own surroundings");
        }
        if (2 * batchMetres < RENEWALS * topology.memoryMetres()) {
            return Optional.of("a tenth of it is too short for the shadows and the blocking to change");
        }
        return fades && batchMetres < RENEWALS * wavelengthMetres * (1 - 1e-9)
                ? Optional.of("a tenth of it holds too few fades of so slow a link")
                : Optional.empty();
    }

    /** One link in one fade or shadow. That lasts a whole replication if the link need not average out. */
    Lump fade() {
        return fade;
    }

    private Lump longestFade() {
        double metres = Math.max(fades ? wavelengthMetres : 0, topology.memoryMetres());
        double nanos =
                topology.motion().generated() || !averagesOut ? Double.POSITIVE_INFINITY : metres / slowestSpeed * 1e9;
        return new Lump(topology.directions(), Math.min(messages, Math.max(1, nanos / intervalNanos)));
    }

    /**
     * Two senders whose frames overlap, at all their receivers. Without jitter they do so throughout a replication, and
     * only the few frames that overlap by chance limit that. With jitter, two whose phases are close overlap now and
     * then, and it is ever less likely that no replication has had them close.
     */
    Lump clash(double attempts, int replications) {
        if (!topology.contended()) {
            return new Lump(0, 1);
        }
        double receivers = Math.sqrt(attempts / replications / messages);
        double overlapping = (topology.motion().vehicles() - 1) * 2.0 * airtimeNanos / intervalNanos;
        double often = Math.min(1, 2.0 * airtimeNanos / jitterNanos);
        double neverClose = StrictMath.pow(Math.max(0, 1 - 2.0 * jitterNanos / intervalNanos), replications);
        double length = Math.max(1, messages * often * neverClose);
        return new Lump(Math.min(2 * receivers, overlapping * attempts / length / Ratio.UNSEEN), length);
    }
}
