package org.v2vfade.study.estimate;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.v2vfade.sim.metrics.DistanceCounts;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.metrics.Tally;
import org.v2vfade.sim.scenario.Scenario;

/** Reception against distance. A link has none. */
public final class Reach {
    private static final double RELIABLE = 0.9;

    /**
     * The attempts over some distances. The last bin ends at the range.
     *
     * @param lost by cause; empty if some were counted by an earlier release, which kept no causes
     */
    public record Bin(
            double fromMetres, double toMetres, long attempts, long received, Interval ratio, Map<Fate, Long> lost) {
        public double centreMetres() {
            return (fromMetres + toMetres) / 2;
        }
    }

    private final Losses losses;
    private final double rangeMetres;
    private final double binMetres;
    private final List<Ratio> ratios;
    private final Map<Fate, long[]> lost = new EnumMap<>(Fate.class);
    private boolean hasCauses = true;

    Reach(Scenario scenario, Losses losses) {
        this.losses = losses;
        rangeMetres = scenario.topology().rangeMetres();
        ratios = Stream.generate(() -> new Ratio(losses.dependence.fewestForShares()))
                .limit(DistanceCounts.bins(scenario))
                .toList();
        binMetres = scenario.topology().binMetres();
        EnumSet.complementOf(EnumSet.of(Fate.RECEIVED))
                .forEach(cause -> lost.put(cause, new long[DistanceCounts.bins(scenario)]));
    }

    void add(Tally tally) {
        hasCauses &= !tally.byClasses().isEmpty();
        lost.forEach((cause, counts) ->
                Arrays.setAll(counts, bin -> counts[bin] + tally.distances().count(bin, cause)));
        for (int i = 0; i < ratios.size(); i++) {
            ratios.get(i).add((double) tally.distances().count(i, Fate.RECEIVED), (double)
                    tally.distances().attempts(i));
        }
    }

    public List<Bin> bins() {
        return IntStream.range(0, ratios.size()).mapToObj(this::bin).toList();
    }

    private Bin bin(int index) {
        Ratio ratio = ratios.get(index);
        Map<Fate, Long> causes = new EnumMap<>(Fate.class);
        if (hasCauses) {
            lost.forEach((cause, counts) -> causes.put(cause, counts[index]));
        }
        return new Bin(
                edge(index),
                Math.min(rangeMetres, edge(index + 1)),
                (long) ratio.denominator(),
                (long) ratio.numerator(),
                losses.share(ratio),
                causes);
    }

    /** Three bins of 0.1 m end at 0.3 m, and not a rounding error beyond. */
    private double edge(int index) {
        return Math.rint(index * binMetres * 1e6) / 1e6;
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
        for (Bin bin : bins()) {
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
