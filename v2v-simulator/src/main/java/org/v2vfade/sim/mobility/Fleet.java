package org.v2vfade.sim.mobility;

import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.event.EventQueue;

/** The vehicles of a run, kept up to date from a stream of legs. It holds only those that are present, or just were. */
public final class Fleet {
    public static final int MAX_PRESENT = 100_000;

    private static final int WORTH_INDEXING = 300;
    private static final long LINGER_NANOS = 1_000_000_000;

    private final EventQueue events;
    private final LegSource legs;
    private final long endNanos;
    private final Function<VehicleId, Kind> kinds;
    private final double ringMetres;
    private final List<Consumer<Vehicle>> listeners = new ArrayList<>();
    private final LongObjectHashMap<Vehicle> byNumber = new LongObjectHashMap<>();
    private final List<Vehicle> vehicles = new ArrayList<>();
    /** Listed vehicles may drive on past a ring's ends, where no look into the index would find them. */
    private final List<Vehicle> lapping = new ArrayList<>();

    private final Deque<Integer> freeSlots = new ArrayDeque<>();
    private final List<Vehicle> found = new ArrayList<>();
    private @Nullable VehicleIndex index;
    private @Nullable Leg upcoming;
    private long nextSweepNanos = Long.MIN_VALUE;

    /** Follows the legs that start before the end of the run. */
    public Fleet(EventQueue events, LegSource legs, long endNanos, Function<VehicleId, Kind> kinds, double ringMetres) {
        this.kinds = kinds;
        this.ringMetres = ringMetres;
        this.events = events;
        this.legs = legs;
        this.endNanos = endNanos;
        upcoming = legs.next();
        scheduleAdvance();
    }

    /** Tells a listener of each vehicle that appears. */
    public void onEntry(Consumer<Vehicle> listener) {
        listeners.add(listener);
    }

    /**
     * Every vehicle within a radius of the given one, among others that are further away or absent. The next call
     * overwrites the list.
     */
    public List<Vehicle> candidates(Vehicle centre, double radiusMetres) {
        return candidates(centre, radiusMetres, 1);
    }

    /** The same, for a caller that will look at only one in so many. */
    public List<Vehicle> candidates(Vehicle centre, double radiusMetres, int stride) {
        if (vehicles.size() / stride < WORTH_INDEXING) {
            return vehicles;
        }
        long now = events.now();
        if (index == null || !index.validAt(now)) {
            index = new VehicleIndex(vehicles, now);
        }
        found.clear();
        if (ringMetres == 0) {
            return index.collect(centre.x(now), centre.y(now), radiusMetres, now, found) ? found : vehicles;
        }
        return 2 * radiusMetres < ringMetres && collectOnRing(index, centre, radiusMetres, now) ? found : vehicles;
    }

    /** Looks a lap behind and a lap ahead too. Each vehicle is kept for the one look that it is nearest to. */
    private boolean collectOnRing(VehicleIndex places, Vehicle centre, double radiusMetres, long now) {
        double onRing = centre.x(now) - ringMetres * Math.floor(centre.x(now) / ringMetres);
        for (int lap = -1; lap <= 1; lap++) {
            double x = onRing + lap * ringMetres;
            int before = found.size();
            if (!places.collect(x, centre.y(now), radiusMetres, now, found)) {
                return false;
            }
            found.subList(before, found.size())
                    .removeIf(vehicle -> vehicle.kind().listed() || Math.abs(vehicle.x(now) - x) >= ringMetres / 2);
        }
        found.addAll(lapping);
        return true;
    }

    public Stream<Vehicle> present() {
        return vehicles.stream().filter(vehicle -> vehicle.presentAt(events.now()));
    }

    private void scheduleAdvance() {
        if (upcoming != null && upcoming.startNanos() < endNanos) {
            events.at(upcoming.startNanos(), EventQueue.Priority.MOBILITY, this::advance);
        }
    }

    private void advance() {
        long now = events.now();
        if (now >= nextSweepNanos) {
            forgetDeparted(now - LINGER_NANOS);
            nextSweepNanos = now + LINGER_NANOS;
        }
        for (; upcoming != null && upcoming.startNanos() == now; upcoming = legs.next()) {
            Vehicle known = byNumber.get(upcoming.vehicle().number());
            if (known != null && known.leg().endNanos() == now && keepsKind(known, upcoming.vehicle())) {
                known.follow(upcoming);
                index = index != null && index.validAt(now) && index.covers(known, now) ? index : null;
            } else {
                enter(upcoming);
            }
        }
        scheduleAdvance();
    }

    /** A vehicle whose type gives it another class or size enters anew. */
    private boolean keepsKind(Vehicle known, VehicleId next) {
        return known.leg().vehicle().type().equals(next.type()) || known.kind().equals(kinds.apply(next));
    }

    private void enter(Leg first) {
        Vehicle vehicle = new Vehicle(
                first,
                freeSlots.isEmpty() ? vehicles.size() : freeSlots.pop(),
                kinds.apply(first.vehicle()),
                ringMetres);
        byNumber.put(vehicle.number(), vehicle);
        vehicles.add(vehicle);
        if (ringMetres > 0 && vehicle.kind().listed()) {
            lapping.add(vehicle);
        }
        index = index != null && index.validAt(events.now()) ? index : null;
        if (index != null) {
            index.add(vehicle);
        }
        listeners.forEach(listener -> listener.accept(vehicle));
    }

    private void forgetDeparted(long beforeNanos) {
        for (Vehicle vehicle : vehicles) {
            if (!vehicle.presentAt(beforeNanos)) {
                freeSlots.push(vehicle.slot());
                if (vehicle.equals(byNumber.get(vehicle.number()))) {
                    byNumber.remove(vehicle.number());
                }
            }
        }
        vehicles.removeIf(vehicle -> !vehicle.presentAt(beforeNanos));
    }
}
