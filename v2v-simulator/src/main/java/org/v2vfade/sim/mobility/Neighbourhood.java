package org.v2vfade.sim.mobility;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.v2vfade.radio.random.Draws;

/** A spatial index of moving vehicles. Each is entered with a box that holds it until the index expires. */
final class Neighbourhood {

    /** Room to turn or to speed up. */
    private static final double MARGIN_METRES = 40;

    private static final double CELL_METRES = 200;

    /** The tree holds cells and not vehicles, so that a query touches far less memory. */
    private record Cell(Envelope box, List<Vehicle> vehicles) {}

    private final STRtree tree = new STRtree();
    private final Map<Vehicle, Envelope> boxes = new HashMap<>();
    private final Envelope all = new Envelope();
    private final long expiryNanos;
    private final List<Vehicle> members;

    Neighbourhood(List<Vehicle> vehicles, long now, long expiryNanos) {
        this.expiryNanos = expiryNanos;
        members = vehicles.stream().filter(vehicle -> vehicle.presentAt(now)).toList();
        Map<Long, Cell> cells = new LinkedHashMap<>();
        for (Vehicle vehicle : vehicles) {
            if (vehicle.presentAt(now)) {
                Envelope box = course(vehicle, now);
                box.expandBy(MARGIN_METRES);
                boxes.put(vehicle, box);
                Cell cell = cells.computeIfAbsent(
                        Draws.key(
                                Draws.key(0, Math.round(vehicle.x(now) / CELL_METRES)),
                                Math.round(vehicle.y(now) / CELL_METRES)),
                        place -> new Cell(new Envelope(), new ArrayList<>()));
                cell.vehicles().add(vehicle);
                cell.box().expandToInclude(box);
                all.expandToInclude(box);
            }
        }
        cells.values().forEach(cell -> tree.insert(cell.box(), cell));
    }

    List<Vehicle> vehicles() {
        return members;
    }

    /** Whether a vehicle that has just begun a leg is in the index, and stays in its box. */
    boolean covers(Vehicle vehicle, long now) {
        Envelope box = boxes.get(vehicle);
        return box != null && box.contains(course(vehicle, now));
    }

    private Envelope course(Vehicle vehicle, long now) {
        long until = Math.min(expiryNanos, vehicle.leg().endNanos());
        return new Envelope(vehicle.x(now), vehicle.x(until), vehicle.y(now), vehicle.y(until));
    }

    boolean liesWithin(Envelope square) {
        return members.isEmpty() || square.contains(all);
    }

    /** Adds those whose cells reach a square. */
    void collect(Envelope square, List<Vehicle> found) {
        tree.query(square, cell -> found.addAll(((Cell) cell).vehicles()));
    }
}
