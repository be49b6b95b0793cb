package org.v2vfade.study.estimate;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.v2vfade.sim.metrics.DistanceCounts;
import org.v2vfade.sim.metrics.Obstacle;
import org.v2vfade.sim.metrics.Tally;
import org.v2vfade.sim.scenario.Scenario;

/** Reception against distance. A link has none. */
public final class Reach {
    private static final double RELIABLE = 0.9;

    /** Each bin remembers so many replications for a comparison, which keeps a long sweep's memory small. */
    private static final int KEPT = 100;

    /** The links in one state or in all: over the whole range, and in each bin. The last bin ends at the range. */
    public record Curve(Reception whole, List<Reception> bins) {
        private Stream<Reception> all() {
            return Stream.concat(Stream.of(whole), bins.stream());
        }
    }

    final Losses losses;
    final int mostKept;
    private final double rangeMetres;
    private final double binMetres;
    private final int binCount;
    private final Curve everyState;
    private final Map<Obstacle, Curve> byState = new EnumMap<>(Obstacle.class);
    private int groups;
    private boolean hasCauses = true;
    private boolean hasStates = true;

    Reach(Scenario scenario, Losses losses, boolean compared) {
        this.losses = losses;
        mostKept = compared ? KEPT : 0;
        rangeMetres = scenario.topology().rangeMetres();
        binMetres = scenario.topology().binMetres();
        binCount = DistanceCounts.bins(scenario);
        everyState = curve();
    }

    /** The groups so far have had none of its attempts. */
    private Curve curve() {
        Curve curve = new Curve(
                new Reception(this, 0, binCount),
                IntStream.range(0, binCount)
                        .mapToObj(bin -> new Reception(this, bin, bin + 1))
                        .toList());
        for (int group = 0; group < Math.min(groups, mostKept); group++) {
            curve.all().forEach(each -> each.add(new DistanceCounts.Sum()));
        }
        return curve;
    }

    void add(Tally tally) {
        DistanceCounts counts = tally.distances();
        hasCauses &= !tally.byClasses().isEmpty();
        hasStates &= counts.hasStates();
        everyState.all().forEach(each -> each.add(counts, null));
        for (Obstacle state : Obstacle.values()) {
            if (counts.sum(0, binCount, state).attempts() > 0) {
                byState.computeIfAbsent(state, unused -> curve());
            }
        }
        byState.forEach((state, curve) -> curve.all().forEach(each -> each.add(counts, state)));
        groups++;
    }

    boolean hasCauses() {
        return hasCauses;
    }

    /** False for a result of an earlier release. */
    public boolean hasStates() {
        return hasStates;
    }

    public Curve everyState() {
        return everyState;
    }

    /** For each state that has had an attempt. */
    public Map<Obstacle, Curve> byState() {
        return hasStates ? Collections.unmodifiableMap(byState) : Map.of();
    }

    public List<Reception> bins() {
        return everyState.bins();
    }

    /** Three bins of 0.1 m end at 0.3 m, and not a rounding error beyond. */
    double edge(int index) {
        return Math.min(rangeMetres, Math.rint(index * binMetres * 1e6) / 1e6);
    }

    /** Where the reception ratio first falls to 90 %, and where its interval's two ends do. NaN if not within range. */
    public Interval reliableMetres() {
        if (losses.replications() < losses.dependence.fewestForTiming()) {
            return Interval.bare(crossing(Interval::value));
        }
        return new Interval(crossing(Interval::value), crossing(Interval::low), crossing(Interval::high));
    }

    private double crossing(ToDoubleFunction<Interval> edge) {
        double lastMetres = Double.NaN;
        double lastRatio = 1;
        for (Reception bin : bins()) {
            double ratio = edge.applyAsDouble(bin.ratio());
            if (ratio < RELIABLE) {
                // With no nearer bin, the crossing is at zero or somewhere that no vehicle has shown.
                double unseen = bin.fromMetres() == 0 ? 0 : Double.NaN;
                return Double.isNaN(lastMetres)
                        ? unseen
                        : lastMetres + (bin.centreMetres() - lastMetres) * (lastRatio - RELIABLE) / (lastRatio - ratio);
            }
            if (!Double.isNaN(ratio)) {
                lastMetres = bin.centreMetres();
                lastRatio = ratio;
            }
        }
        return Double.NaN;
    }
}
