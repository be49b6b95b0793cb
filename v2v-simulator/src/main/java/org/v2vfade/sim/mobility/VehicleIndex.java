package org.v2vfade.sim.mobility;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds the vehicles near a point while others keep appearing. Newcomers wait in a short list, and then join
 * {@link Neighbourhood}s that are merged as they reach each other's size. So each vehicle is indexed only a few times a
 * second.
 */
final class VehicleIndex {
    private static final long LIFE_NANOS = 1_000_000_000;
    private static final int MOST_WAITING = 32;

    private final List<Neighbourhood> parts = new ArrayList<>();
    private final List<Vehicle> waiting = new ArrayList<>();
    private final long expiryNanos;

    VehicleIndex(List<Vehicle> vehicles, long now) {
        expiryNanos = now + LIFE_NANOS;
        parts.add(new Neighbourhood(vehicles, now, expiryNanos));
    }

    boolean validAt(long now) {
        return now < expiryNanos;
    }

    void add(Vehicle vehicle) {
        waiting.add(vehicle);
    }

    /** Whether a vehicle that has just begun a leg will still be found. */
    boolean covers(Vehicle vehicle, long now) {
        for (Neighbourhood part : parts) {
            if (part.covers(vehicle, now)) {
                return true;
            }
        }
        return waiting.size() <= MOST_WAITING && waiting.contains(vehicle);
    }

    /** Adds those that may be within a square around a point. Returns false if all of them are. */
    boolean collect(double x, double y, double radiusMetres, long now, List<Vehicle> found) {
        if (waiting.size() > MOST_WAITING) {
            while (!parts.isEmpty() && parts.get(parts.size() - 1).vehicles().size() <= 2 * waiting.size()) {
                waiting.addAll(0, parts.remove(parts.size() - 1).vehicles());
            }
            parts.add(new Neighbourhood(waiting, now, expiryNanos));
            waiting.clear();
        }
        Envelope square = new Envelope(x - radiusMetres, x + radiusMetres, y - radiusMetres, y + radiusMetres);
        boolean all = true;
        for (Neighbourhood part : parts) {
            all &= part.liesWithin(square);
        }
        if (!all) {
            parts.forEach(part -> part.collect(square, found));
            found.addAll(waiting);
        }
        return !all;
    }
}
