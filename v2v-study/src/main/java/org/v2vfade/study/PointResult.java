package org.v2vfade.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.v2vfade.scenario.Plan;
import org.v2vfade.scenario.document.Values;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.metrics.Obstacle;
import org.v2vfade.study.estimate.Interval;
import org.v2vfade.study.estimate.Metric;
import org.v2vfade.study.estimate.Reach;
import org.v2vfade.study.estimate.Reception;
import org.v2vfade.study.results.Finding;
import org.v2vfade.study.results.Pairing;

/** The result at one combination of the swept values: a row of {@code summary.csv}. Immutable. */
public final class PointResult {
    private final Plan plan;
    private final Finding found;

    PointResult(Plan plan, Finding found) {
        this.plan = plan;
        this.found = found;
    }

    /** {@return the swept values for people, or else the channel} */
    public String name() {
        return plan.describe(found.point());
    }

    /** {@return each swept key with its value as written, in the sweep's order} */
    public Map<String, String> labels() {
        Map<String, String> labels = new LinkedHashMap<>();
        IntStream.range(0, plan.sweptKeys().size())
                .forEach(i -> labels.put(plan.sweptKeys().get(i), found.labels().get(i)));
        return Collections.unmodifiableMap(labels);
    }

    /** {@return the number of pairs of a packet and a receiver in range} */
    public long attempts() {
        return found.summary().losses().attempts();
    }

    /** {@return the attempts that succeeded} */
    public long received() {
        return found.summary().losses().count(Fate.RECEIVED);
    }

    /** {@return the lost attempts by cause: {@code weak}, {@code collision}, {@code busy} and {@code dropped}} */
    public Map<String, Long> lost() {
        Map<String, Long> lost = new LinkedHashMap<>();
        Stream.of(Fate.values())
                .filter(fate -> fate != Fate.RECEIVED)
                .forEach(fate ->
                        lost.put(Values.word(fate), found.summary().losses().count(fate)));
        return Collections.unmodifiableMap(lost);
    }

    /** {@return the number of replications that were run} */
    public int replications() {
        return found.summary().replications();
    }

    /** {@return the share of the attempts that were lost} */
    public Estimate errorRate() {
        return new Estimate(found.errorRate());
    }

    /** {@return the error rate from the model's closed forms, for a link that has them} */
    public OptionalDouble theoryErrorRate() {
        return Double.isNaN(found.theory()) ? OptionalDouble.empty() : OptionalDouble.of(found.theory());
    }

    /**
     * Gives one of the other estimates.
     *
     * @param column its column in {@code summary.csv} or {@code receiver.csv}, such as {@code burst_mean} or
     *     {@code pir_p95_s}
     * @return the estimate
     * @throws IllegalArgumentException for any other name, with a list of the right ones
     */
    public Estimate metric(String column) {
        return new Estimate(Metric.named(column, List.of(Metric.values())).of(found.summary()));
    }

    /** {@return the reception ratio in each bin, by the distance at which the bin starts; empty for a link} */
    public SortedMap<Double, Estimate> receptionByDistance() {
        return byDistance(found.summary().reach().bins(), Reception::ratio);
    }

    /**
     * The same for the links in one state.
     *
     * @param state {@code clear}, {@code vehicle} or {@code building}
     * @return the ratios of {@code states.csv}; empty if no attempt had that state
     */
    public SortedMap<Double, Estimate> receptionByDistance(String state) {
        return byDistance(binsIn(state), Reception::ratio);
    }

    /** {@return the awareness of {@code prr.csv}, by the distance in metres at which each bin starts} */
    public SortedMap<Double, Estimate> awarenessByDistance() {
        return byDistance(found.summary().reach().bins(), Reception::awareness);
    }

    /**
     * The same for the links in one state.
     *
     * @param state {@code clear}, {@code vehicle} or {@code building}
     * @return the awareness of {@code states.csv}; empty if no attempt had that state
     */
    public SortedMap<Double, Estimate> awarenessByDistance(String state) {
        return byDistance(binsIn(state), Reception::awareness);
    }

    private List<Reception> binsIn(String state) {
        Obstacle wanted = Stream.of(Obstacle.values())
                .filter(each -> each.word().equals(state))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("a state is clear, vehicle or building, not '" + state + "'"));
        Reach.Curve curve = found.summary().reach().byState().get(wanted);
        return curve == null ? List.of() : curve.bins();
    }

    private static SortedMap<Double, Estimate> byDistance(List<Reception> bins, Function<Reception, Interval> share) {
        SortedMap<Double, Estimate> estimates = new TreeMap<>();
        bins.forEach(bin -> estimates.put(bin.fromMetres(), new Estimate(share.apply(bin))));
        return Collections.unmodifiableSortedMap(estimates);
    }

    /**
     * Compares error rates.
     *
     * @param baseline any other point, of this study or another
     * @return this against the baseline
     */
    public Comparison against(PointResult baseline) {
        return new Comparison(this, baseline, Pairing.of(found, baseline.found));
    }

    @Override
    public String toString() {
        return name() + ": PER " + errorRate();
    }

    /**
     * Gives the causes of loss against distance.
     *
     * @return for each bin, by the distance at which it starts, what {@link #lost} gives for all
     */
    public SortedMap<Double, Map<String, Long>> lostByDistance() {
        SortedMap<Double, Map<String, Long>> bins = new TreeMap<>();
        for (Reception bin : found.summary().reach().bins()) {
            Map<String, Long> causes = new LinkedHashMap<>();
            bin.lost().forEach((cause, count) -> causes.put(Values.word(cause), count));
            bins.put(bin.fromMetres(), Collections.unmodifiableMap(causes));
        }
        return Collections.unmodifiableSortedMap(bins);
    }

    /**
     * Gives the results between classes of vehicles.
     *
     * @return one for each pair of classes that has had an attempt
     */
    public List<LinkResult> classes() {
        return LinkResult.of(found.summary().byClasses());
    }

    /**
     * Gives the results of single links.
     *
     * @return one for each sender and receiver; empty unless {@link Study#links} has asked for them
     */
    public List<LinkResult> links() {
        return LinkResult.of(found.summary().byLink());
    }
}
