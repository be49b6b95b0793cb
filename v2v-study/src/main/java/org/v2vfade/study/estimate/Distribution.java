package org.v2vfade.study.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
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
    private final Losses losses;
    private final int lowest;
    private final IntToDoubleFunction messages;
    private final int fewestMessages;

    /**
     * Starts empty.
     *
     * @param lowest no value can be in a lower bin, so its share is 1 for sure
     * @param messages how many messages a value in a bin spans
     * @param fewestMessages how many lie at least between the starts of two values
     */
    Distribution(Losses losses, int lowest, IntToDoubleFunction messages, int fewestMessages) {
        this.losses = losses;
        this.lowest = lowest;
        this.messages = messages;
        this.fewestMessages = fewestMessages;
        emptyTail = new Ratio(losses.dependence.fewestForTiming());
    }

    void add(long[] histogram) {
        long total = LongStream.of(histogram).sum();
        long remaining = total;

        for (int i = 0; remaining > 0 || i < tails.size(); i++) {

            if (i == tails.size()) {
                tails.add(emptyTail.copy());
            }
            tails.get(i).add((double) remaining, (double) total);
            remaining -= histogram[i];
        }
        emptyTail.add(0, (double) total);
    }

    List<Bin> bins() {
        return IntStream.range(0, tails.size())
                .filter(i -> count(i) > 0)
                .mapToObj(i -> new Bin(i, count(i), share(tails.get(i), i)))
                .toList();
    }

    /** A lump may be filled with values that just reach the bin, or with the shortest. */
    private Interval share(Ratio tail, int bin) {
        Interval share = tail.share(
                losses.greatest(lump ->
                        lump.links() * Math.max(1, lump.length() / Math.max(1, messages.applyAsDouble(bin)))),
                losses.greatest(lump -> lump.links() * Math.max(1, lump.length() / fewestMessages)));
        return share.hasInterval() && bin <= lowest && share.value() == 1 ? new Interval(1, 1, 1) : share;
    }

    private long count(int bin) {
        return (long) (tails.get(bin).numerator()
                - (bin + 1 < tails.size() ? tails.get(bin + 1).numerator() : 0));
    }

    /**
     * The value that only a share of all values exceed. Its interval is where the tail's own interval passes that
     * share.
     */
    Interval upperQuantile(double share, ToDoubleFunction<Bin> value) {
        List<Bin> bins = bins();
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
                                && share(emptyTail, tails.size()).high() > share
                        ? Double.NaN
                        : last.applyAsDouble(Interval::high));
    }
}
