package org.v2vfade.traces;

import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.Map;
import java.util.TreeMap;

/** The spans of time in which each vehicle's recorded speeds, or its headings, contradict its path. */
final class Doubts {
    /** For each vehicle, the end of each span by its start. Both belong to it. */
    private final LongObjectHashMap<TreeMap<Long, Long>> spans = new LongObjectHashMap<>();

    private long stretches;
    private long wrong;

    /** Takes the verdict on a vehicle's next stretch. */
    void add(long vehicle, long fromNanos, long toNanos, boolean isWrong) {
        stretches++;
        if (isWrong) {
            wrong++;
            spans.putIfAbsent(vehicle, new TreeMap<>());
            Map.Entry<Long, Long> last = spans.get(vehicle).floorEntry(fromNanos);
            long start = last != null && last.getValue() >= fromNanos ? last.getKey() : fromNanos;
            spans.get(vehicle).tailMap(start).clear();
            spans.get(vehicle).put(start, toNanos);
        }
    }

    boolean holds(TraceRow row) {
        TreeMap<Long, Long> own =
                spans.isEmpty() ? null : spans.get(row.vehicle().number());
        Map.Entry<Long, Long> span = own == null ? null : own.floorEntry(row.nanos());
        return span != null && span.getValue() >= row.nanos();
    }

    /**
     * If over a quarter of all headings are wrong, the column has another unit or origin, and the rest agree by chance.
     */
    boolean areCommon() {
        return wrong >= 3 && 4 * wrong > stretches;
    }

    boolean isEmpty() {
        return spans.isEmpty();
    }
}
