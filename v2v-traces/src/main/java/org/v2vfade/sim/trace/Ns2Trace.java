package org.v2vfade.sim.trace;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.mobility.Fleet;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.LegSource;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.VehicleId;

/** An ns-2 movement file, with its optional activity file. Its lines may be in any order, so it is held in memory. */
final class Ns2Trace implements Trace {
    private static final int MAX_COMMANDS = 10_000_000;
    private static final List<String> AXES = List.of("x_", "y_", "z_");

    private final Map<String, Ns2Node> nodes = new LinkedHashMap<>();
    private final Oddities oddities = new Oddities();
    private final Optional<Projection> projection;
    private final boolean timed;
    private final long startNanos;
    private final long endNanos;
    private final long usualEndNanos;

    Ns2Trace(Path file, TraceOptions options, Consumer<String> warn) {
        Optional<Path> activity = options.activity();
        Places places = new Places(file, options.degrees().orElse(false));
        Stream.concat(Stream.of(file), activity.stream()).forEach(Ns2Trace::checkLength);
        Ns2Script.read(file, (fields, nanos, name, words) -> move(fields, nanos, name, words, places));
        places.judge();
        if (nodes.isEmpty()) {
            throw new BadInputException(file, "it places no node");
        }
        activity.ifPresent(path -> Ns2Script.read(path, this::switchOnOrOff));
        timed = nodes.values().stream().anyMatch(node -> !node.activity.isEmpty());
        for (Ns2Node node : nodes.values()) {
            if (Double.isNaN(node.start[0] + node.start[1])) {
                throw new BadInputException(
                        file, node.line, "node " + node.id.name() + " is never placed: it needs 'set X_' and 'set Y_'");
            }
            if (activity.isPresent() && !node.activity.containsValue(true)) {
                throw new BadInputException(
                        file, node.line, "node " + node.id.name() + " never starts in " + activity.get());
            }
            // A node is on until it is first switched off, unless it is first switched on.
            if (node.activity.isEmpty() || !node.activity.firstEntry().getValue()) {
                node.activity.putIfAbsent(0L, true);
            }
            node.orders.sort(Comparator.comparingLong(Ns2Node.Order::nanos));
            node.place(places, oddities.units);
        }
        oddities.units.judgeOrders(file, options, places, warn);
        oddities.warn(file, Repairs.NONE, warn);
        projection = places.projection();
        if (!timed) {
            warn.accept(
                    file
                            + " has no activity file, so every node sends from start to end, parked or not; network.activity names one");
        }
        startNanos = nodes.values().stream()
                .mapToLong(node -> node.activity.firstKey())
                .min()
                .orElseThrow();
        boolean allStop = nodes.values().stream()
                .noneMatch(node -> node.activity.lastEntry().getValue());
        endNanos = allStop
                ? nodes.values().stream()
                        .mapToLong(node -> node.activity.lastKey())
                        .max()
                        .orElseThrow()
                : Leg.FOREVER;
        usualEndNanos = allStop ? endNanos : endOfLastMove();
    }

    /** Counts before anything is kept, so that a file past the limit is refused in a small heap. */
    private static void checkLength(Path file) {
        long[] commands = {0};
        Ns2Script.read(file, (fields, nanos, node, words) -> {
            if (++commands[0] > MAX_COMMANDS) {
                throw fields.bad("more than the limit of " + MAX_COMMANDS + " commands for an ns-2 file");
            }
        });
    }

    private void move(FieldParser fields, long nanos, String name, String[] words, Places places) {
        Ns2Node node = nodes.computeIfAbsent(
                name, unused -> new Ns2Node(fields.vehicle(name), fields.line().getAsLong()));
        if (nodes.size() > Fleet.MAX_PRESENT) {
            throw fields.bad("more than the limit of " + Fleet.MAX_PRESENT + " vehicles for an ns-2 file");
        }
        if (words.length == 3 && words[0].equals("set") && AXES.contains(words[1])) {
            double[] place = nanos < 0 ? node.start : new double[] {Double.NaN, Double.NaN, Double.NaN};
            place[AXES.indexOf(words[1])] = fields.number(words[1].substring(0, 1), words[2]);
            if (nanos >= 0) {
                node.orders.add(new Ns2Node.Order(nanos, place[0], place[1], place[2], Double.POSITIVE_INFINITY));
            }
        } else if ((words.length == 4 || words.length == 5) && words[0].equals("setdest")) {
            Position target = new Position(fields.number("x", words[1]), fields.number("y", words[2]), 0);
            if (!places.isPlace(target, fields.line().getAsLong())) {
                oddities.note(Oddities.Kind.NO_FIX, fields.line().getAsLong());
                return;
            }
            double speed = fields.number("the speed", words[words.length - 1]);
            if (speed < 0) {
                throw fields.bad("the speed must not be negative, but is " + words[words.length - 1]);
            }
            node.orders.add(new Ns2Node.Order(
                    Math.max(0, nanos),
                    target.x(),
                    target.y(),
                    words.length == 5 ? fields.number("z", words[3]) : Double.NaN,
                    speed));
        } else if (nanos >= 0 && words.length == 2 && words[0].equals("switch") && words[1].matches("on|off")) {
            node.activity.put(nanos, words[1].equals("on"));
        } else if (!List.of(words).equals(List.of("random-motion", "0"))) {
            throw fields.bad("expected 'set X_ x' or 'setdest x y speed', not "
                    + BadInputException.quote(String.join(" ", words)));
        }
    }

    private void switchOnOrOff(FieldParser fields, long nanos, String name, String[] words) {
        Ns2Node node = nodes.get(name);
        if (nanos < 0 || words.length != 1 || !words[0].matches("start|stop")) {
            throw fields.bad("an activity file has commands such as '$ns_ at 2.0 \"$g(7) start\"', not "
                    + BadInputException.quote(String.join(" ", words)));
        }
        if (node == null) {
            throw fields.bad("node " + name + " is not in the movement file");
        }
        node.activity.put(nanos, words[0].equals("start"));
    }

    /** Other moves may be slower and end long after, when a generator has stopped giving orders. */
    private long endOfLastMove() {
        long last = nodes.values().stream()
                .flatMap(node -> node.orders.stream())
                .mapToLong(Ns2Node.Order::nanos)
                .max()
                .orElse(0);
        long end = last;
        try (LegSource legs = open(0)) {
            for (Leg leg = legs.next(); leg != null; leg = legs.next()) {
                end = leg.startNanos() == last && leg.speed() > 0 ? Math.max(end, leg.endNanos()) : end;
            }
        }
        return end > startNanos ? end : Leg.FOREVER;
    }

    @Override
    public String format() {
        return timed ? "ns-2 movement, with times of activity" : "ns-2 movement";
    }

    @Override
    public Optional<Projection> projection() {
        return projection;
    }

    @Override
    public boolean has(VehicleId vehicle) {
        return nodes.containsKey(vehicle.name());
    }

    @Override
    public boolean abrupt() {
        return true;
    }

    @Override
    public int vehicles() {
        return nodes.size();
    }

    @Override
    public long startNanos() {
        return startNanos;
    }

    @Override
    public long endNanos() {
        return endNanos;
    }

    @Override
    public long usualEndNanos() {
        return usualEndNanos;
    }

    @Override
    public LegSource open(long seed) {
        return LegSource.merge(nodes.values().stream().map(Ns2Node::legs).toList());
    }
}
