package org.v2vfade.sim.metrics;

import java.util.List;

/** All that one replication leaves behind. Its size does not depend on the number of packets. */
public final class Outcome {
    final List<Tally> tallies;
    private final CloseUp closeUp;

    Outcome(List<Tally> tallies, CloseUp closeUp) {
        this.tallies = tallies;
        this.closeUp = closeUp;
    }

    public CloseUp closeUp() {
        return closeUp;
    }

    /** The same counts with another close-up. */
    public Outcome with(CloseUp other) {
        return new Outcome(tallies, other);
    }
}
