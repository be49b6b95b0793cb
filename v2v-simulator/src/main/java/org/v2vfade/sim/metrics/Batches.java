package org.v2vfade.sim.metrics;

import java.util.Optional;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.sim.channel.Fading;
import org.v2vfade.sim.scenario.Link;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Scenario;

/** A lone replication is cut into batches, whose spread stands for that between replications only if they can see it. */
public final class Batches {
    static final int COUNT = 10;

    /** How often each source of spread must be renewed within a batch. */
    private static final double RENEWALS = 10;

    private Batches() {}

    /** What a scenario's batches cannot see, if it has only one replication. It then has no intervals. */
    public static Optional<String> blindSpot(Scenario scenario) {
        if (scenario.sampling().maxReplications() > 1) {
            return Optional.empty();
        }
        if (scenario.setting() instanceof Network network) {
            if (network.mobility().generated()) {
                return Optional.of("it places the vehicles only once");
            }
            if (network.contention() != null) {
                return Optional.of("under edca the same senders meet again in every interval");
            }
        }
        return lasting(scenario)
                .or(() -> fades(scenario)
                                && !Fading.model(scenario.channel(), 0).ergodic()
                        ? Optional.of("under " + scenario.channel().provider().name()
                                + " one link need not average out in time")
                        : Optional.empty());
    }

    /** What about a link may last for a batch or longer, if anything. */
    static Optional<String> lasting(Scenario scenario) {
        double memoryMetres = memoryMetres(scenario);
        if (!fades(scenario) && memoryMetres == 0) {
            return Optional.empty();
        }
        double slowest = slowestSpeed(scenario);
        double batchMetres = slowest * (scenario.durationNanos() / 1e9) / COUNT;
        if (slowest == 0) {
            return Optional.of("a parked end keeps its own surroundings");
        }
        if (2 * batchMetres < RENEWALS * memoryMetres) {
            return Optional.of("a tenth of it is too short for the shadows and the blocking to change");
        }
        return fades(scenario)
                        && batchMetres
                                < RENEWALS * scenario.channel().settings().wavelengthMetres() * (1 - 1e-9)
                ? Optional.of("a tenth of it holds too few fades of so slow a link")
                : Optional.empty();
    }

    /** How many different states the slowest link goes through in a replication, at least one. */
    static double states(Scenario scenario) {
        return 1
                + slowestSpeed(scenario)
                        * (scenario.durationNanos() / 1e9)
                        / Math.max(
                                memoryMetres(scenario),
                                scenario.channel().settings().wavelengthMetres());
    }

    private static double memoryMetres(Scenario scenario) {
        return scenario.setting() instanceof Network network
                ? network.environment().memoryMetres()
                : 0;
    }

    private static double slowestSpeed(Scenario scenario) {
        return scenario.setting() instanceof Link link
                ? Math.min(link.txSpeed(), link.rxSpeed())
                : ((Network) scenario.setting()).mobility().slowestSpeed(scenario.endNanos());
    }

    private static boolean fades(Scenario scenario) {
        ChannelProvider provider = scenario.channel().provider();
        return provider.timeCorrelated() && !"none".equals(provider.name());
    }
}
