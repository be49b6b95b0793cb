package org.v2vfade.sim.mobility;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A question to a motion: do so many vehicles stand together for so long?
 *
 * @param speed a vehicle that is slower than this stands
 * @param untilNanos nothing later counts
 */
public record Standstills(int vehicles, double speed, long nanos, long untilNanos) {
    private record Stop(long fromNanos, long toNanos) {}

    /** Reads the motion only as far as the first such standstill. */
    public boolean occurIn(Mobility mobility) {
        if (mobility.slowestSpeed(untilNanos) >= speed) {
            return false;
        }
        // In the order of their latest legs, so that vehicles which have left come first.
        Map<Long, Stop> stops = new LinkedHashMap<>();
        try (LegSource legs = mobility.open(0)) {
            for (Leg leg = legs.next(); leg != null && leg.startNanos() < untilNanos; leg = legs.next()) {
                Stop before = stops.remove(leg.vehicle().number());
                forgetBefore(leg.startNanos(), stops);
                if (leg.speed() < speed) {
                    Stop stop = new Stop(
                            before != null && before.toNanos() == leg.startNanos()
                                    ? before.fromNanos()
                                    : leg.startNanos(),
                            Math.min(leg.endNanos(), untilNanos));
                    stops.put(leg.vehicle().number(), stop);
                    if (overlap(stop, stop)
                            && stops.values().stream()
                                            .filter(other -> overlap(stop, other))
                                            .count()
                                    >= vehicles) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static void forgetBefore(long nowNanos, Map<Long, Stop> stops) {
        Iterator<Stop> oldest = stops.values().iterator();
        while (oldest.hasNext() && oldest.next().toNanos() < nowNanos) {
            oldest.remove();
        }
    }

    private boolean overlap(Stop one, Stop other) {
        return Math.min(one.toNanos(), other.toNanos()) - Math.max(one.fromNanos(), other.fromNanos()) >= nanos;
    }
}
