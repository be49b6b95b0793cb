package org.v2vfade.sim.channel;

import java.util.ArrayList;
import java.util.List;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.sim.radio.ErrorModel;
import org.v2vfade.sim.scenario.Radio;
import org.v2vfade.sim.scenario.Scenario;

/**
 * The error model averaged over the envelope's distribution. Either may be a step, as the threshold receiver and the
 * model {@code none} are, so the integral is a Stieltjes sum that halves each interval in which both change.
 */
public final class AverageErrorRate {
    private record Point(double level, double distribution, double errorRate) {}

    private final ChannelStatistics statistics;
    private final ErrorModel errorModel;
    private final double leastSnr;
    private final double meanSnr;

    private AverageErrorRate(Scenario scenario, ChannelStatistics statistics) {
        this.statistics = statistics;
        errorModel = scenario.radio().receiver().errorCurve().orElseThrow();
        leastSnr = scenario.radio().leastSnr();
        meanSnr = scenario.link().meanSnr();
    }

    /**
     * NaN unless the scenario is a link whose model has closed forms, and a table decides from one gain for a frame. A
     * sensitivity that acts on one of several combined antennas has none.
     */
    public static double of(Scenario scenario) {
        Radio radio = scenario.radio();
        if (scenario.fadesWithinFrame()
                || radio.sensesLessThanItCombines()
                || radio.receiver().errorCurve().isEmpty()) {
            return Double.NaN;
        }
        return LinkChannel.combined(scenario)
                .map(statistics -> new AverageErrorRate(scenario, statistics).integral())
                .orElse(Double.NaN);
    }

    private double integral() {
        List<Point> points = new ArrayList<>(List.of(new Point(0, 0, errorRate(0))));
        // Octaves of the level, from an SNR of -12 dB or less up to where no probability or no error is left.
        for (double level = Math.scalb(1.0, Math.getExponent(Math.min(1, 1 / Math.sqrt(meanSnr))) - 2);
                level < 1e4;
                level *= 2) {
            points.add(at(level));
        }
        double least = 0;
        for (int i = 1; i < points.size(); i++) {
            least += (points.get(i).distribution - points.get(i - 1).distribution) * points.get(i).errorRate;
        }
        double sum = 0;
        for (int i = 1; i < points.size(); i++) {
            sum += refine(points.get(i - 1), points.get(i), 1e-4 * least, 0);
        }
        return Math.max(0, Math.min(1, sum));
    }

    private double errorRate(double snr) {
        return snr < leastSnr ? 1 : errorModel.errorRate(snr);
    }

    private Point at(double level) {
        return new Point(level, statistics.envelopeDistribution(level), errorRate(meanSnr * level * level));
    }

    /** Both functions are monotonic, so the product of their changes bounds an interval's error. */
    private double refine(Point from, Point to, double tolerance, int depth) {
        double mass = to.distribution - from.distribution;
        double half = (from.level + to.level) / 2;
        if (!(mass > 0) || from.errorRate == to.errorRate || half == from.level || half == to.level || depth > 100) {
            return mass * to.errorRate;
        }
        Point middle = at(half);
        boolean step = middle.errorRate == from.errorRate
                || middle.errorRate == to.errorRate
                || middle.distribution == from.distribution
                || middle.distribution == to.distribution;
        double bound = mass * (from.errorRate - to.errorRate);
        if (bound > (step ? 1e-10 : 1) * Math.max(tolerance, 1e-4 * mass * to.errorRate) && bound > 1e-300) {
            return refine(from, middle, tolerance, depth + 1) + refine(middle, to, tolerance, depth + 1);
        }
        double fine = trapezoid(from, middle) + trapezoid(middle, to);
        return fine + (fine - trapezoid(from, to)) / 3;
    }

    private static double trapezoid(Point from, Point to) {
        return (to.distribution - from.distribution) * (from.errorRate + to.errorRate) / 2;
    }
}
