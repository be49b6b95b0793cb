package org.v2vfade.sim.scenario;

import java.util.Optional;
import java.util.function.Function;
import org.v2vfade.sim.mobility.Motion;

/** Who talks to whom: one link, or a network. */
public sealed interface Topology permits Link, Network {
    /** Vehicles that keep an exact distance must not fall on both sides of an edge as their positions are rounded. */
    double ROUNDING_METRES = 1e-6;

    /** For work that belongs to a later stage than the scenario, and differs between the two kinds. */
    <T> T match(Function<Link, T> ifLink, Function<Network, T> ifNetwork);

    /** This as a link, which alone has closed forms and one series of gains. */
    default Optional<Link> link() {
        return match(Optional::of, network -> Optional.empty());
    }

    default Motion motion() {
        return match(link -> link, Network::mobility);
    }

    /** How many ends of a link send. */
    int directions();

    /** How far reception is counted by distance; zero if it is not. */
    default double rangeMetres() {
        return 0;
    }

    /** The greatest distance that counts as in range. */
    default double countedMetres() {
        return rangeMetres() + ROUNDING_METRES;
    }

    /** The width of the bins of the distance. */
    default double binMetres() {
        return 1;
    }

    /** Whether senders compete for the medium. */
    default boolean contended() {
        return false;
    }

    /** Whether the radio's power and noise decide the SNR. */
    boolean usesBudget();

    /** Whether no path has a line of sight. */
    boolean blocked();

    /** How far a link's two ends travel together before its surroundings are new; zero if they never matter. */
    default double memoryMetres() {
        return 0;
    }
}
