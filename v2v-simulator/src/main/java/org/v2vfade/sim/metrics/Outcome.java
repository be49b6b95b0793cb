package org.v2vfade.sim.metrics;

import java.util.List;

/** All that one replication leaves behind. Its size does not depend on the number of packets. */
public record Outcome(List<Tally> tallies, Excerpt excerpt) {}
