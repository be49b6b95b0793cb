package org.v2vfade.sim.trace;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;

/** The gaps between records, which tell how long one may be before a record is missing from it. */
final class Gaps {
    /** Gaps are rounded up to six bits, which bounds the histogram. */
    private final TreeMap<Long, Long> counts = new TreeMap<>();

    void add(long nanos) {
        counts.merge(nanos | Long.highestOneBit(nanos) / 64 - (nanos < 64 ? 0 : 1), 1L, Long::sum);
    }

    long median() {
        long remaining = (counts.values().stream().mapToLong(Long::longValue).sum() + 1) / 2;
        long median = 1;
        for (Iterator<Map.Entry<Long, Long>> bins = counts.entrySet().iterator(); remaining > 0; ) {
            Map.Entry<Long, Long> bin = bins.next();
            median = bin.getKey();
            remaining -= bin.getValue();
        }
        return median;
    }

    /** One and a half times the median. */
    long limit() {
        return median() + median() / 2;
    }

    long countOver(long nanos) {
        return counts.tailMap(nanos, false).values().stream()
                .mapToLong(Long::longValue)
                .sum();
    }

    /** Such as "0.15 s". */
    static String text(long nanos) {
        return new BigDecimal(nanos / 1e9, new MathContext(2))
                        .stripTrailingZeros()
                        .toPlainString() + " s";
    }
}
