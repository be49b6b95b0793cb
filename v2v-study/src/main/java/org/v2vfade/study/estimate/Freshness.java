package org.v2vfade.study.estimate;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.v2vfade.sim.metrics.LinkCount;
import org.v2vfade.sim.metrics.LinkCounts;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.sim.scenario.VehicleClass;

/** How old the news on some links is: on all of a sweep point's, on those between two classes, or on one. */
public final class Freshness {
    /** What all sets of links of one sweep point share. Times are in seconds. */
    record Setting(Losses losses, double interval, double duration, double latencyStep, double leastLatency) {
        static Setting of(Scenario scenario, Losses losses) {
            long shortest = scenario.senders()
                    .mapToLong(VehicleClass::airtimeNanos)
                    .min()
                    .orElse(0);
            long longest = scenario.longestAirtimeNanos();
            double step = shortest == longest && !scenario.topology().contended() ? 0 : longest / 1e9;
            return new Setting(
                    losses,
                    scenario.shortestIntervalNanos() / 1e9,
                    scenario.durationNanos() / 1e9,
                    step,
                    shortest / 1e9);
        }

        /** For the links from one class. */
        Setting from(VehicleClass sender) {
            return new Setting(losses, interval, duration, latencyStep, sender.airtimeNanos() / 1e9);
        }
    }

    private final Setting setting;
    private final Ratio lost;
    private final Map<Metric, Paired> ratios = new EnumMap<>(Metric.class);
    private double deadSeconds;

    Freshness(Setting setting, boolean compared) {
        this.setting = setting;
        lost = new Ratio(setting.losses().dependence.fewestForShares());
        Metric.ofLinks()
                .forEach(metric -> ratios.put(
                        metric, new Paired(setting.losses().dependence.fewestForTiming(), compared ? Paired.KEPT : 0)));
    }

    void add(LinkCounts counts) {
        lost.add(counts.lost(), counts.get(LinkCount.ATTEMPTS));
        ratios.forEach((metric, groups) -> {
            Metric.OfLinks own = metric.counts();
            double over = counts.get(own.over());
            groups.add(
                    over / own.overScale(),
                    counts.get(own.under()) / own.underScale(),
                    (own.isRare() ? over : counts.lost()) > 0);
        });
        deadSeconds += counts.get(LinkCount.DEAD_TIME) / 1e9;
    }

    /** Takes one of {@link Metric#ofLinks()}. */
    public Side side(Metric metric) {
        return metric.counts().rule().apply(this, Objects.requireNonNull(ratios.get(metric)));
    }

    private Ratio meanAge() {
        return Objects.requireNonNull(ratios.get(Metric.AOI_MEAN)).ratio;
    }

    public long attempts() {
        return (long) lost.denominator();
    }

    public long received() {
        return attempts() - (long) lost.numerator();
    }

    public Interval errorRate() {
        return setting.losses().share(lost);
    }

    /** The share of the links' time that belongs to links which received nothing. No gap shows it. */
    public double deadShare() {
        return deadSeconds / meanAge().denominator();
    }

    /** The mean time between two attempts on a link. */
    private double step() {
        return meanAge().denominator() / lost.denominator();
    }

    /** The most that a lump would do, by the effect of a silence of so many seconds on one link. */
    private double greatest(DoubleUnaryOperator effect) {
        return setting.losses().greatest(lost.denominator(), lump -> effect(lump, effect));
    }

    /** Two channels share their clashes, but not their fades. Only with no fading does a clash silence a link. */
    private double ofOwnLump(DoubleUnaryOperator effect) {
        PacketDependence dependence = setting.losses().dependence;
        return dependence.isConstant() ? greatest(effect) : effect(dependence.fade(), effect);
    }

    private double effect(Lump lump, DoubleUnaryOperator onOneLink) {
        return lump.links()
                * onOneLink.applyAsDouble(
                        Math.min(setting.duration(), Math.max(step(), lump.length() * setting.interval())));
    }

    /** In seconds. A silence raises the age evenly while it lasts. */
    Side age(Paired age) {
        double mean = age.ratio.value();
        DoubleUnaryOperator raised = silence -> silence * (silence / 2 + mean);
        Interval interval = age.ratio.interval(0, greatest(silence -> silence * mean), greatest(raised));
        return new Side(age, interval.within(0, Double.POSITIVE_INFINITY), ofOwnLump(raised));
    }

    Side blackout(Paired blackout) {
        double share = blackout.ratio.value();
        DoubleUnaryOperator raised = silence -> silence + meanAge().value();
        double seconds = greatest(raised);
        return new Side(
                blackout, blackout.ratio.interval(0, share * seconds, seconds).within(0, 1), ofOwnLump(raised));
    }

    Side neverHeard(Paired neverHeard) {
        double links = Math.max(1, greatest(silence -> 1));
        return new Side(neverHeard, neverHeard.ratio.share(links, links), 1);
    }

    /**
     * In seconds. The messages of a lump may each wait for one more frame, or for one fewer. None beats its airtime.
     */
    Side latency(Paired latency) {
        double pull = setting.latencyStep() * setting.losses().greatest(lost.denominator(), Lump::attempts);
        return new Side(
                latency,
                latency.ratio
                        .interval(0, pull, pull)
                        .within(Math.min(setting.leastLatency(), latency.ratio.value()), Double.POSITIVE_INFINITY),
                pull);
    }
}
