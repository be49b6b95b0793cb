package org.v2vfade.sim.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A histogram gathered from independent groups, with an interval on each of its tail shares. */
public final class Distribution {
    /** A bin that holds something: its count, and the share of all values that are in it or above it. */
    public record Bin(int index, long count, Estimate atLeast) {}

    /** Only as far as the highest bin seen; beyond it, every group so far has had none. */
    private final List<Ratio> tails = new ArrayList<>();

    private final Ratio emptyTail = new Ratio();

    void add(Tally tally, int from, int bins) {
        long total = tally.sum(from, bins);
        long remaining = total;
        for (int i = 0; remaining > 0 || i < tails.size(); i++) {
            if (i == tails.size()) {
                tails.add(emptyTail.copy());
            }
            tails.get(i).add(remaining, total);
            remaining -= tally.counts[from + i];
        }
        emptyTail.add(0, total);
    }

    public List<Bin> bins() {
        return IntStream.range(0, tails.size())
                .filter(i -> count(i) > 0)
                .mapToObj(i -> new Bin(
                        i,
                        count(i),
                        tails.get(i).numerator() == tails.get(i).denominator()
                                ? new Estimate(1, 1, 1)
                                : tails.get(i).proportion()))
                .toList();
    }

    private long count(int bin) {
        return tails.get(bin).numerator()
                - (bin + 1 < tails.size() ? tails.get(bin + 1).numerator() : 0);
    }

    /** The value that only a share of all values exceed. Its interval is where the tail's own interval passes that share. */
    Estimate upperQuantile(double share, ToDoubleFunction<Bin> value) {
        List<Bin> bins = bins();
        ToDoubleFunction<ToDoubleFunction<Estimate>> last = edge -> bins.stream()
                .filter(bin -> edge.applyAsDouble(bin.atLeast()) > share)
                .mapToDouble(value)
                .max()
                .orElse(Double.NaN);
        return new Estimate(
                last.applyAsDouble(Estimate::value),
                last.applyAsDouble(Estimate::low),
                last.applyAsDouble(Estimate::high));
    }
}
