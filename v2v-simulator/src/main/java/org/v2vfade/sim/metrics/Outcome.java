package org.v2vfade.sim.metrics;

import java.util.List;

/**
 * All that one replication leaves behind. Its size does not depend on the number of packets.
 *
 * @param tallies one, or one for each batch of a lone replication
 */
public record Outcome(List<Tally> tallies, CloseUp closeUp) {
    /** The same counts with another close-up. */
    public Outcome with(CloseUp other) {
        return new Outcome(tallies, other);
    }
}
