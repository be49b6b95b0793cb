package org.v2vfade.validation.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.LinkConditions;
import org.v2vfade.fading.estimate.EnvelopeEstimator;
import org.v2vfade.report.plot.Axis;
import org.v2vfade.report.plot.Figure;
import org.v2vfade.report.plot.Series;

/** Densities, crossing rates and fade durations, each from one trial. */
final class EnvelopeFigures {
    static final Axis LEVEL = Axis.linear("Level over the rms level (dB)");
    static final Axis RATE = Axis.log("Crossing rate / f₁");
    static final Axis ENVELOPE = Axis.linear("Envelope |h|");
    static final Axis DENSITY = Axis.linear("Probability density");
    static final double[] LEVELS_DB = Series.grid(-25, 7.5, 13);
    static final double[] SMOOTH_DB = Series.grid(-25, 7.5, 65);
    static final int[] KS = {1, 3, 10};

    private static final double BIN = 0.05;
    private static final int BINS = 60;

    private EnvelopeFigures() {}

    static double level(double decibels) {
        return Math.pow(10, decibels / 20);
    }

    static Series densityMarks(String label, int colour, Trials trials) {
        EnvelopeEstimator estimator = trials.envelope(Series.grid(BIN, BINS * BIN, BINS - 1));
        return Series.indexed(
                label,
                Series.Style.MARKS,
                colour,
                Series.grid(BIN / 2, (BINS - 0.5) * BIN, BINS - 1),
                estimator::density);
    }

    static Series densityLine(String label, int colour, Trials trials) {
        return Series.theory(label, colour, Series.grid(0, BINS * BIN, 600), trials.theory()::envelopeDensity);
    }

    static List<Figure> densities() {
        List<Series> withK = new ArrayList<>();
        for (int i = 0; i < KS.length; i++) {
            Series c = densityMarks("C, K = " + KS[i], i, Trials.of("cascaded-c", KS[i]));
            withK.add(densityLine("K = " + KS[i], i, Trials.of("cascaded-d", KS[i])));
            withK.add(new Series(c.label(), Series.Style.CROSSES, i, true, c.points()));
            withK.add(densityMarks("D, K = " + KS[i], i, Trials.of("cascaded-d", KS[i])));
        }
        return List.of(
                new Figure(
                        "density-a-b",
                        "Envelope density without a line of sight",
                        "A and B are double Rayleigh, with more deep fades and more peaks than the double ring's Rayleigh.",
                        ENVELOPE,
                        DENSITY,
                        List.of(
                                densityLine("A and B", 1, Trials.of("cascaded-b")),
                                densityLine("Double ring", 2, Trials.of("double-ring")),
                                densityMarks("Simulator A", 0, Trials.of("cascaded-a")),
                                densityMarks("Simulator B", 1, Trials.of("cascaded-b")),
                                densityMarks("Double ring", 2, Trials.of("double-ring")))),
                new Figure(
                        "density-c-d",
                        "Envelope density with a line of sight",
                        "Marks are means over bins 0.05 wide, so they fall below a sharp peak.",
                        ENVELOPE,
                        DENSITY,
                        withK));
    }

    static EnvelopeEstimator crossings(Trials trials) {
        return trials.envelope(
                DoubleStream.of(LEVELS_DB).map(EnvelopeFigures::level).toArray());
    }

    static Series rateMarks(String label, int colour, EnvelopeEstimator estimator) {
        return Series.indexed(
                label, Series.Style.MARKS, colour, LEVELS_DB, i -> estimator.levelCrossingRate(i) / Trials.DOPPLER_HZ);
    }

    static Series rateLine(String label, int colour, Trials trials) {
        ChannelStatistics theory = trials.theory();
        return Series.theory(label, colour, SMOOTH_DB, db -> theory.levelCrossingRate(level(db)) / Trials.DOPPLER_HZ);
    }

    static List<Figure> fadesOfB() {
        return fades(
                "b",
                "Simulator B and the baselines",
                "The fixed-to-mobile receiver is parked.",
                List.of(
                        Map.entry("Simulator B", Trials.of("cascaded-b")),
                        Map.entry("Double ring", Trials.of("double-ring")),
                        Map.entry(
                                "Fixed-to-mobile",
                                Trials.of("fixed-to-mobile", Map.of(), LinkConditions.of(Trials.DOPPLER_HZ, 0, 0)))));
    }

    static List<Figure> fadesOfD() {
        return fades(
                "d",
                "Simulator D",
                "One trial holds few crossings below a rate of 0.01 f₁, so the marks scatter there.",
                IntStream.of(0, 1, 3, 10)
                        .mapToObj(k -> Map.entry("K = " + k, Trials.of("cascaded-d", k)))
                        .toList());
    }

    private static List<Figure> fades(
            String suffix, String subject, String caption, List<Map.Entry<String, Trials>> models) {
        List<Series> rates = new ArrayList<>();
        List<Series> durations = new ArrayList<>();
        for (int i = 0; i < models.size(); i++) {
            String label = models.get(i).getKey();
            Trials trials = models.get(i).getValue();
            EnvelopeEstimator estimator = crossings(trials);
            ChannelStatistics theory = trials.theory();
            rates.add(rateLine(label, i, trials));
            rates.add(rateMarks(label, i, estimator));
            durations.add(Series.theory(
                    label, i, SMOOTH_DB, db -> theory.averageFadeDuration(level(db)) * Trials.DOPPLER_HZ));
            durations.add(Series.indexed(
                    label,
                    Series.Style.MARKS,
                    i,
                    LEVELS_DB,
                    n -> estimator.levelCrossingRate(n) > 0
                            ? estimator.averageFadeDuration(n) * Trials.DOPPLER_HZ
                            : Double.NaN));
        }
        return List.of(
                new Figure("crossing-rate-" + suffix, "Crossing rate: " + subject, caption, LEVEL, RATE, rates),
                new Figure(
                        "fade-duration-" + suffix,
                        "Fade duration: " + subject,
                        caption,
                        LEVEL,
                        Axis.log("Average fade duration × f₁"),
                        durations));
    }
}
