package org.v2vfade.sim.metrics;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Scenario;

/** The result of one sweep point, in memory that does not grow with its replications. Add them in order. */
public final class Summary {
    private final Ratio losses = new Ratio();
    private final List<Ratio> bins;

    private final double rangeMetres;
    private final Scenario scenario;
    private @Nullable Double theory;

    public Summary(Scenario scenario) {
        this.scenario = scenario;
        rangeMetres = scenario.setting() instanceof Network network ? network.rangeMetres() : 0;
        bins = Stream.generate(Ratio::new).limit(Tally.bins(scenario)).toList();
    }

    public void add(List<Tally> replication) {
        for (Tally tally : replication) {
            losses.add(tally.attempts - tally.received, tally.attempts);
            for (int i = 0; i < bins.size(); i++) {
                bins.get(i).add(tally.binReceived[i], tally.binAttempts[i]);
            }
        }
    }

    public long attempts() {
        return losses.denominator();
    }

    public long received() {
        return losses.denominator() - losses.numerator();
    }

    public Estimate errorRate() {
        return losses.proportion();
    }

    /** Receptions over attempts in each distance bin. */
    public List<Ratio> bins() {
        return bins;
    }

    /** The last bin ends at the range. */
    public double binEndMetres(int bin) {
        return Math.min(rangeMetres, (bin + 1) * Tally.BIN_METRES);
    }

    /** The error rate in closed form, or NaN. */
    public double theoryErrorRate() {
        if (theory == null) {
            theory = AverageErrorRate.of(scenario);
        }
        return theory;
    }
}
