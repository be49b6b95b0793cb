package org.v2vfade.sim.mobility;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Every vehicle's legs in order of their start. One vehicle's legs never overlap. */
public interface LegSource extends AutoCloseable {
    /** The next leg, or null after the last. */
    @Nullable
    Leg next();

    @Override
    default void close() {}

    /** These legs, which come from another source that must be closed with them. */
    default LegSource closing(LegSource source) {
        LegSource legs = this;
        return new LegSource() {
            @Override
            public @Nullable Leg next() {
                return legs.next();
            }

            @Override
            public void close() {
                source.close();
            }
        };
    }

    /** Reads one vehicle's legs until it drives, and gives the heading of that leg; north if it never does. */
    default double firstHeading() {
        Leg leg = next();
        while (leg != null
                && leg.from().x() == leg.to().x()
                && leg.from().y() == leg.to().y()) {
            leg = next();
        }
        return leg == null ? 0 : leg.heading();
    }

    /** Serves legs that are already in order. */
    static LegSource of(List<Leg> legs) {
        Iterator<Leg> iterator = legs.iterator();
        return () -> iterator.hasNext() ? iterator.next() : null;
    }

    /** Merges sources that share no vehicle. */
    static LegSource merge(List<? extends LegSource> sources) {
        PriorityQueue<Map.Entry<Leg, LegSource>> queue =
                new PriorityQueue<>(Map.Entry.comparingByKey(Comparator.comparingLong(Leg::startNanos)
                        .thenComparingLong(leg -> leg.vehicle().number())));
        Consumer<LegSource> advance =
                source -> Optional.ofNullable(source.next()).ifPresent(leg -> queue.add(Map.entry(leg, source)));
        sources.forEach(advance);
        return () -> {
            Map.Entry<Leg, LegSource> first = queue.poll();
            if (first == null) {
                return null;
            }
            advance.accept(first.getValue());
            return first.getKey();
        };
    }
}
