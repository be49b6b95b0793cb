package org.v2vfade.fading.theory;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.v2vfade.api.LinkConditions;

/**
 * Single, double and triple Rayleigh terms with a line of sight. Given all rings but one of each term, the gain is
 * Rician with scattered power v = single + double p + triple y, where p is exponential and y a product of two such. So
 * the envelope is a mixture of Rician ones. The mixture is integrated once, on to a grid in ln v; it is good to 1e-5.
 */
final class MultipleScatteringTheory extends ScatteringTheory {
    private static final double NODE_STEP = 0.4;
    private static final double GRID_STEP = 0.1;

    private final RingMotion first;
    private final RingMotion second;
    private final RingMotion third;
    private final double[] shares;
    private final double deficit;
    private final Map<RicianEnvelope, Double> mixture = new LinkedHashMap<>();

    /** The shares of the single, double and triple terms add up to one. */
    MultipleScatteringTheory(LinkConditions link, double k, double[] shares, double deficit, double scattererHz) {
        super(k, link.losDopplerHz());
        first = new RingMotion(link.firstDopplerHz(), scattererHz);
        second = new RingMotion(link.secondDopplerHz(), scattererHz);
        third = new RingMotion((link.firstDopplerHz() + link.secondDopplerHz()) / 2, scattererHz);
        this.shares = shares;
        this.deficit = deficit;
        Map<Integer, Double> grid = new TreeMap<>();
        List<double[]> products =
                nodes(y -> 2 * SpecialFunctions.scaledK(0, 2 * Math.sqrt(y)) * Math.exp(-2 * Math.sqrt(y)));
        for (double[] p : nodes(x -> Math.exp(-x))) {
            for (double[] y : products) {
                spread(grid, Math.log(shares[0] + shares[1] * p[0] + shares[2] * y[0]) / GRID_STEP, p[1] * y[1]);
            }
        }
        grid.forEach((index, weight) ->
                mixture.put(new RicianEnvelope(Math.sqrt(k / (1 + k)), Math.exp(index * GRID_STEP) / (1 + k)), weight));
    }

    /** Values and weights of the trapezoid rule in the logarithm of a positive variable. */
    private static List<double[]> nodes(DoubleUnaryOperator density) {
        return IntStream.rangeClosed(-75, 15)
                .mapToDouble(i -> Math.exp(i * NODE_STEP))
                .mapToObj(x -> new double[] {x, NODE_STEP * x * density.applyAsDouble(x)})
                .filter(node -> node[1] > 1e-20)
                .toList();
    }

    /** Shares a weight among the four nearest grid points, by cubic interpolation. */
    private static void spread(Map<Integer, Double> grid, double position, double weight) {
        int index = (int) Math.floor(position);
        double t = position - index;
        grid.merge(index - 1, -weight * t * (t - 1) * (t - 2) / 6, Double::sum);
        grid.merge(index, weight * (t + 1) * (t - 1) * (t - 2) / 2, Double::sum);
        grid.merge(index + 1, -weight * (t + 1) * t * (t - 2) / 2, Double::sum);
        grid.merge(index + 2, weight * (t + 1) * t * (t - 1) / 6, Double::sum);
    }

    private double mix(ToDoubleFunction<RicianEnvelope> form) {
        return Math.max(
                0,
                mixture.entrySet().stream()
                        .mapToDouble(part -> part.getValue() * form.applyAsDouble(part.getKey()))
                        .sum());
    }

    @Override
    public double envelopeDensity(double level) {
        return mix(part -> part.density(checked(level)));
    }

    @Override
    public double envelopeDistribution(double level) {
        return Math.min(1, mix(part -> part.distribution(checked(level))));
    }

    @Override
    Complex scatteredAutocorrelation(double lagSeconds) {
        double one = first.autocorrelation(lagSeconds);
        double two = second.autocorrelation(lagSeconds);
        double between = third.autocorrelation(lagSeconds);
        return new Complex(shares[0] * (one + two) / 2 + (shares[1] + shares[2] * between) * one * two);
    }

    @Override
    double scatteredPowerAutocorrelation(double lagSeconds) {
        return Double.NaN;
    }

    @Override
    double deficit() {
        return deficit;
    }
}
