package org.v2vfade.study.estimate;

import org.v2vfade.sim.channel.ChannelTraits;
import org.v2vfade.sim.metrics.CloseUp;
import org.v2vfade.sim.metrics.Outcome;
import org.v2vfade.sim.metrics.Tally;
import org.v2vfade.sim.scenario.Scenario;

/** The result of one sweep point, in memory that does not grow with its replications. Add them in order. */
public final class Summary {
    private final Losses losses;
    private final Bursts bursts;
    private final ReceptionGaps gaps;
    private final Load load;
    private final Reach reach;
    private CloseUp closeUp = CloseUp.NONE;

    public Summary(Scenario scenario, ChannelTraits channel) {
        losses = new Losses(new PacketDependence(scenario, channel));
        bursts = new Bursts(losses);
        gaps = new ReceptionGaps(scenario, losses);
        load = new Load(scenario, losses);
        reach = new Reach(scenario, losses);
    }

    public void add(Outcome outcome) {
        if (replications() == 0) {
            closeUp = outcome.closeUp();
        }
        losses.add(outcome);
        for (Tally tally : outcome.tallies()) {
            bursts.add(tally);
            gaps.add(tally);
            load.add(tally);
            reach.add(tally);
        }
    }

    /** Takes a close-up in place of the one that replication 0 recorded. */
    public void show(CloseUp other) {
        closeUp = other;
    }

    public int replications() {
        return losses.replications();
    }

    public Losses losses() {
        return losses;
    }

    public Bursts bursts() {
        return bursts;
    }

    public ReceptionGaps gaps() {
        return gaps;
    }

    Load load() {
        return load;
    }

    public Reach reach() {
        return reach;
    }

    /** From replication 0, if that recorded one. */
    public CloseUp closeUp() {
        return closeUp;
    }
}
