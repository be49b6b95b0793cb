package org.v2vfade.study.estimate;

import java.util.Optional;
import org.v2vfade.sim.channel.ChannelTraits;
import org.v2vfade.sim.metrics.Recorder;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.sim.scenario.Topology;

/** How far a scenario's packets hang together, which decides what its intervals can say. */
public final class PacketDependence {
    /** How often each source of spread must be renewed within a batch. */
    private static final double RENEWALS = 10;

    private static final int MANY_CLASHES = 100;

    private final Scenario scenario;
    private final Topology topology;
    private final double wavelengthMetres;
    private final boolean fades;
    private final boolean averagesOut;

    /**
     * Moving scatterers count as motion, unless shadows or blocking last longer than fades: only travel renews those.
     */
    private final double slowestSpeed;

    private final double links;

    /** The chance that two senders' offsets clash, which may cost both of them every frame of a replication. */
    private final double clash;

    /** The share of a replication's attempts that one link spends in one lasting state, such as a deep fade. */
    private final double oneState;

    public PacketDependence(Scenario scenario, ChannelTraits channel) {
        this.scenario = scenario;
        topology = scenario.topology();
        wavelengthMetres = scenario.channel().settings().wavelengthMetres();
        fades = channel.fades();
        averagesOut = channel.averagesOut();
        double slowestEnd = remembers() ? topology.slowestSpeed(scenario.endNanos()) : Double.POSITIVE_INFINITY;
        slowestSpeed = fades && topology.memoryMetres() == 0 ? channel.fadingSpeed(slowestEnd) : slowestEnd;
        double vehicles = topology.vehicles();
        links = Math.max(1, vehicles * (vehicles - 1) / 2);
        clash = topology.contended()
                ? Math.min(1, 2.0 * scenario.airtimeNanos() / scenario.traffic().intervalNanos())
                : 0;
        double states = 1
                + slowestSpeed * (scenario.durationNanos() / 1e9) / Math.max(topology.memoryMetres(), wavelengthMetres);
        oneState = lasting().isPresent() ? 1 / links / states : 0;
    }

    /** What a scenario's batches cannot see, if it has only one replication. It then has no intervals. */
    public static Optional<String> blindSpot(Scenario scenario, ChannelTraits channel) {
        return scenario.sampling().maxReplications() > 1
                ? Optional.empty()
                : new PacketDependence(scenario, channel).blindSpot();
    }

    private Optional<String> blindSpot() {
        if (topology.placedAtRandom()) {
            return Optional.of("it places the vehicles only once");
        }
        if (topology.contended()) {
            return Optional.of("under edca the same senders meet again in every interval");
        }
        return lasting()
                .or(() -> averagesOut
                        ? Optional.empty()
                        : Optional.of("under " + scenario.channel().provider().name()
                                + " one link need not average out in time"));
    }

    boolean allowsIntervals() {
        return scenario.sampling().maxReplications() > 1 || blindSpot().isEmpty();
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

    /**
     * At most so many attempts share their luck: those on one link before its fading and its surroundings are new.
     * Infinite where links are not known to be independent. However the losses in such a block hang together, a block
     * with a mean loss p has none with a chance of at most 1 - p, which bounds a run with no loss.
     */
    double attemptsTogether() {
        if (topology.placedAtRandom() || topology.contended() || !averagesOut) {
            return Double.POSITIVE_INFINITY;
        }
        double metres = Math.max(fades ? RENEWALS * wavelengthMetres : 0, RENEWALS * topology.memoryMetres() / 2);
        double nanos = Math.min((double) scenario.durationNanos(), metres / slowestSpeed * 1e9);
        return topology.directions()
                * Math.max(1, Math.ceil(nanos / scenario.traffic().intervalNanos()));
    }

    /**
     * Some losses come in lumps that are too rare to show in the spread of a few replications. This is the room that
     * the intervals leave for one more such lump, as a share of all attempts.
     */
    double unseenShare(int replications) {
        double vehicles = topology.vehicles();
        double oneClash = replications * links * clash > MANY_CLASHES
                ? 0
                : Math.min((vehicles - 1) * clash, 2 / vehicles / replications);
        return Math.max(oneClash, oneState / (replications + 1));
    }
}
