package org.v2vfade.study.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A histogram gathered from independent groups, with an interval on each of its tail shares. */
final class Distribution {
    /** A bin that holds something: its count, and the share of all values that are in it or above it. */
    record Bin(int index, long count, Interval atLeast) {}

    /** Only as far as the highest bin seen; beyond it, every group so far has had none. */
    private final List<Ratio> tails = new ArrayList<>();

    private final Ratio emptyTail;
    private final boolean intervals;
    private final int lowest;

    /**
     * The bins that two groups have reached. A later one is only there because it was seen, so it has no lower bound.
     */
    private int reachedTwice;

    /** No value can be in a bin below the lowest, so its share is 1 for sure. */
    Distribution(boolean intervals, int lowest) {
        this.lowest = lowest;
        this.intervals = intervals;
        emptyTail = new Ratio(intervals);
    }

    void add(long[] histogram) {
        long total = LongStream.of(histogram).sum();
        long remaining = total;
        int reachedBefore = tails.size();
        for (int i = 0; remaining > 0 || i < tails.size(); i++) {
            reachedTwice = remaining > 0 && i < reachedBefore ? Math.max(reachedTwice, i + 1) : reachedTwice;
            if (i == tails.size()) {
                tails.add(emptyTail.copy());
            }
            tails.get(i).add((double) remaining, (double) total);
            remaining -= histogram[i];
        }
        emptyTail.add(0, (double) total);
    }

    /** The share is of the values that the groups may have missed, and that may be of any size. */
    List<Bin> bins(double unseen) {
        return IntStream.range(0, tails.size())
                .filter(i -> count(i) > 0)
                .mapToObj(i -> new Bin(
                        i,
                        count(i),
                        intervals
                                        && i <= lowest
                                        && tails.get(i).numerator()
                                                == tails.get(i).denominator()
                                ? new Interval(1, 1, 1)
                                : tails.get(i).proportion().orMore(unseen).orLess(i < reachedTwice ? 0 : 1)))
                .toList();
    }

    private long count(int bin) {
        return tails.get(bin).numerator()
                - (bin + 1 < tails.size() ? tails.get(bin + 1).numerator() : 0);
    }

    /**
     * The value that only a share of all values exceed. Its interval is where the tail's own interval passes that
     * share.
     */
    Interval upperQuantile(double share, double unseen, ToDoubleFunction<Bin> value) {
        List<Bin> bins = bins(unseen);
        ToDoubleFunction<ToDoubleFunction<Interval>> last = edge -> bins.stream()
                .filter(bin -> edge.applyAsDouble(bin.atLeast()) > share)
                .mapToDouble(value)
                .max()
                .orElse(Double.NaN);
        return new Interval(
                last.applyAsDouble(Interval::value),
                last.applyAsDouble(Interval::low),
                // The longest value seen is no bound while longer ones could still make up the share.
                !bins.isEmpty()
                                && bins.get(bins.size() - 1).atLeast().high() > share
                                && emptyTail.proportion().high() > share
                        ? Double.NaN
                        : last.applyAsDouble(Interval::high));
    }
}
