package org.v2vfade.study.estimate;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.v2vfade.sim.channel.ChannelTraits;
import org.v2vfade.sim.metrics.CloseUp;
import org.v2vfade.sim.metrics.Ends;
import org.v2vfade.sim.metrics.LinkCounts;
import org.v2vfade.sim.metrics.Outcome;
import org.v2vfade.sim.metrics.Tally;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.sim.scenario.VehicleClass;

/** The result of one sweep point, in memory that does not grow with its replications. Add them in order. */
public final class Summary {
    private final Losses losses;
    private final StoppingRule stoppingRule;
    private final Bursts bursts;
    private final ReceptionGaps gaps;
    private final Load load;
    private final Reach reach;
    private final Freshness.Setting setting;
    private final Freshness freshness;
    private final List<VehicleClass> classes;
    private final SortedMap<Ends, Freshness> byClasses = new TreeMap<>();
    private final SortedMap<Ends, Freshness> byLink = new TreeMap<>();
    private CloseUp closeUp = CloseUp.NONE;

    /** Takes whether its distance bins will be compared with another point's. */
    public Summary(Scenario scenario, ChannelTraits channel, boolean compared) {
        losses = new Losses(new PacketDependence(scenario, channel));
        stoppingRule = new StoppingRule(scenario.sampling(), losses);
        bursts = new Bursts(losses);
        gaps = new ReceptionGaps(scenario, losses);
        load = new Load(scenario, losses);
        reach = new Reach(scenario, losses, compared);
        setting = Freshness.Setting.of(scenario, losses);
        freshness = new Freshness(setting, true);
        classes = scenario.classes();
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
            freshness.add(tally.links());
            List<LinkCounts> pairs = tally.byClasses();
            for (int pair = 0; pair < pairs.size(); pair++) {
                VehicleClass sender = classes.get(pair / classes.size());
                Ends ends = new Ends(
                        sender.name(), classes.get(pair % classes.size()).name());
                add(byClasses, ends, pairs.get(pair), setting.from(sender));
            }
        }
        outcome.links().forEach((ends, counts) -> add(byLink, ends, counts, setting));
    }

    private static void add(Map<Ends, Freshness> sets, Ends ends, LinkCounts counts, Freshness.Setting own) {
        if (!counts.isEmpty()) {
            sets.computeIfAbsent(ends, unused -> new Freshness(own, false)).add(counts);
        }
    }

    /** Of all links together. */
    public Freshness freshness() {
        return freshness;
    }

    /** For each pair of classes that has had an attempt. */
    public SortedMap<Ends, Freshness> byClasses() {
        return Collections.unmodifiableSortedMap(byClasses);
    }

    /** For each sender and receiver, if the scenario asks for that. */
    public SortedMap<Ends, Freshness> byLink() {
        return Collections.unmodifiableSortedMap(byLink);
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

    public StoppingRule stoppingRule() {
        return stoppingRule;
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
