package org.v2vfade.study.estimate;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** A ratio that remembers its first groups, so that it can be compared with another from the same seeds. */
final class Paired {
    /** The fewest eventful groups whose spread is trusted in a comparison. */
    static final int ENOUGH = 10;

    /** Enough to know how two sweep points go together. */
    static final int KEPT = 2000;

    final Ratio ratio;
    private final DoubleArrayList tops = new DoubleArrayList(0);
    private final DoubleArrayList bottoms = new DoubleArrayList(0);
    private final BitSet eventful = new BitSet(0);

    private final int mostKept;

    /** One that is never compared needs to keep no group. */
    Paired(int leastGroups, int mostKept) {
        ratio = new Ratio(leastGroups);
        this.mostKept = mostKept;
    }

    /** A group is eventful if it has what makes the ratio vary, such as a loss. */
    void add(double top, double bottom, boolean event) {
        ratio.add(top, bottom);
        if (tops.size() < mostKept) {
            eventful.set(tops.size(), event);
            tops.add(top);
            bottoms.add(bottom);
        }
    }

    int kept() {
        return tops.size();
    }

    /** How far one of the kept groups has pulled the value. */
    double pull(int group) {
        return (tops.get(group) - ratio.value() * bottoms.get(group)) / ratio.denominator();
    }

    /** The least and the most that one of the kept groups has pulled the numerator. */
    DoubleSummaryStatistics pulls() {
        return IntStream.range(0, kept())
                .mapToDouble(group -> pull(group) * ratio.denominator())
                .summaryStatistics();
    }

    boolean isOftenEventful() {
        return eventful.cardinality() >= ENOUGH;
    }

    BitSet eventful() {
        return (BitSet) eventful.clone();
    }
}
