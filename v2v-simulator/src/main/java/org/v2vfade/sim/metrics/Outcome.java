package org.v2vfade.sim.metrics;

import java.util.List;
import java.util.Map;

/**
 * All that one replication leaves behind. Its size does not depend on the number of packets.
 *
 * @param tallies one, or one for each batch of a lone replication
 * @param links the counts of each sender at each receiver, if the scenario asks for them
 */
public record Outcome(List<Tally> tallies, Map<Ends, LinkCounts> links, CloseUp closeUp) {

    /** The same counts with another close-up. */
    public Outcome with(CloseUp other) {
        return new Outcome(tallies, links, other);
    }
}
