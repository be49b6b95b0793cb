package org.v2vfade.traces;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.LegSource;
import org.v2vfade.sim.mobility.Projection;
import org.v2vfade.sim.mobility.VehicleId;

/** A trace of nodes that follow orders, as ns-2's and BonnMotion's files have them. It is held in memory. */
record NodeTrace(
        String format,
        Map<String, Node> nodes,
        Optional<Projection> projection,
        long startNanos,
        long endNanos,
        long usualEndNanos)
        implements Trace {
    /** Holds the nodes to the rules of every trace, and puts them in metres. */
    static NodeTrace of(
            Path file, String format, Map<String, Node> nodes, TraceOptions options, Consumer<String> warn) {
        Collection<Node> all = nodes.values();
        Places places = Places.of(file, options, all.stream().flatMap(Node::written));
        Notes notes = new Notes();
        UnitCheck units = new UnitCheck();
        all.forEach(node -> node.leaveOutCodes(places, notes));
        places.judge();
        all.forEach(node -> node.place(places, units));
        units.judgeOrders(file, options, places, warn);
        notes.warn(file, warn);
        long start =
                all.stream().mapToLong(node -> node.activity.firstKey()).min().orElseThrow();
        long end = all.stream()
                .map(node -> node.activity.lastEntry())
                .mapToLong(last -> last.getValue() ? Leg.FOREVER : last.getKey())
                .max()
                .orElseThrow();
        long usualEnd = end < Leg.FOREVER ? end : endOfLastMove(all);
        return new NodeTrace(format, nodes, places.projection(), start, end, usualEnd > start ? usualEnd : end);
    }

    /** Other moves may be slower and end long after, when a generator has stopped giving orders. */
    private static long endOfLastMove(Collection<Node> nodes) {
        long last = nodes.stream()
                .flatMap(node -> node.orders.stream())
                .mapToLong(Node.Order::nanos)
                .max()
                .orElse(0);
        long end = last;
        for (Node node : nodes) {
            LegSource legs = node.legs();
            for (Leg leg = legs.next(); leg != null; leg = legs.next()) {
                end = leg.startNanos() == last && leg.speed() > 0 ? Math.max(end, leg.endNanos()) : end;
            }
        }
        return end;
    }

    @Override
    public boolean has(VehicleId vehicle) {
        return nodes.containsKey(vehicle.name());
    }

    @Override
    public int vehicles() {
        return nodes.size();
    }

    @Override
    public LegSource open(long seed) {
        return LegSource.merge(nodes.values().stream().map(Node::legs).toList());
    }
}
