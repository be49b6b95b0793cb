package org.v2vfade.sim.trace;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.Arrays;

/** Spans of time for each vehicle, both ends included. A vehicle's spans should come in order of their ends. */
final class Spans {
    /** For each vehicle, the starts and ends of spans that do not touch, in order. */
    private final LongObjectHashMap<LongArrayList> edges = new LongObjectHashMap<>();

    void add(long vehicle, long fromNanos, long toNanos) {
        if (!edges.containsKey(vehicle)) {
            edges.put(vehicle, new LongArrayList());
        }
        LongArrayList own = edges.get(vehicle);
        long start = fromNanos;
        long end = own.isEmpty() ? toNanos : Math.max(toNanos, own.get(own.size() - 1));
        while (!own.isEmpty() && own.get(own.size() - 1) >= start) {
            start = Math.min(start, own.get(own.size() - 2));
            own.resize(own.size() - 2);
        }
        own.add(start, end);
    }

    boolean holds(TraceRow row) {
        LongArrayList own = edges.get(row.vehicle().number());
        if (own == null) {
            return false;
        }
        int found = Arrays.binarySearch(own.buffer, 0, own.size(), row.nanos());
        return found >= 0 || (-found - 1) % 2 == 1;
    }

    boolean isEmpty() {
        return edges.isEmpty();
    }
}
