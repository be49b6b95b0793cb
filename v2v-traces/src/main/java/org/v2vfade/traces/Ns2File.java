package org.v2vfade.traces;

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

/** An ns-2 movement file, with its optional activity file. Its lines may be in any order. */
final class Ns2File {
    private static final int MAX_COMMANDS = 10_000_000;
    private static final List<String> AXES = List.of("x_", "y_", "z_");

    private final Map<String, Node> nodes = new LinkedHashMap<>();

    private Ns2File() {}

    static Trace read(Path file, TraceOptions options, Consumer<String> warn) {
        Optional<Path> activity = options.activity();
        Stream.concat(Stream.of(file), activity.stream()).forEach(Ns2File::checkLength);
        Ns2File read = new Ns2File();
        Ns2Script.read(file, read::move);
        if (read.nodes.isEmpty()) {
            throw new BadInputException(file, "it places no node");
        }
        activity.ifPresent(path -> Ns2Script.read(path, read::switchOnOrOff));
        boolean timed = read.nodes.values().stream().anyMatch(node -> !node.activity.isEmpty());
        for (Node node : read.nodes.values()) {
            if (Double.isNaN(node.start[0] + node.start[1])) {
                throw new BadInputException(
                        file, node.line, "node " + node.id.name() + " is never placed: it needs 'set X_' and 'set Y_'");
            }
            if (activity.isPresent() && !node.activity.containsValue(true)) {
                throw new BadInputException(
                        file, node.line, "node " + node.id.name() + " never starts in " + activity.get());
            }
            node.orders.sort(Comparator.comparingLong(Node.Order::nanos));
        }
        Trace trace = NodeTrace.of(
                file, "ns-2 movement" + (timed ? ", with times of activity" : ""), read.nodes, options, warn);
        if (!timed) {
            warn.accept(file + " has no activity file, so every node sends from start to end, parked or not;"
                    + " network.activity names one");
        }
        return trace;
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

    private void move(FieldParser fields, long nanos, String name, String[] words) {
        Node node = nodes.computeIfAbsent(
                name, unused -> new Node(fields.vehicle(name), fields.line().getAsLong()));
        if (nodes.size() > Fleet.MAX_PRESENT) {
            throw fields.bad("more than the limit of " + Fleet.MAX_PRESENT + " vehicles for an ns-2 file");
        }
        long line = fields.line().getAsLong();
        if (words.length == 3 && words[0].equals("set") && AXES.contains(words[1])) {
            double[] place = nanos < 0 ? node.start : new double[] {Double.NaN, Double.NaN, Double.NaN};
            place[AXES.indexOf(words[1])] = fields.number(words[1].substring(0, 1), words[2]);
            if (nanos >= 0) {
                node.orders.add(new Node.Order(nanos, place[0], place[1], place[2], Double.POSITIVE_INFINITY, line));
            }
        } else if ((words.length == 4 || words.length == 5) && words[0].equals("setdest")) {
            double speed = fields.number("the speed", words[words.length - 1]);
            double x = fields.number("x", words[1]);
            if (speed < 0 && speed != x) {
                throw fields.bad("the speed must not be negative, but is " + words[words.length - 1]);
            }
            node.orders.add(new Node.Order(
                    Math.max(0, nanos),
                    x,
                    fields.number("y", words[2]),
                    words.length == 5 ? fields.number("z", words[3]) : Double.NaN,
                    speed,
                    line));
        } else if (nanos >= 0 && words.length == 2 && words[0].equals("switch") && words[1].matches("on|off")) {
            node.activity.put(nanos, words[1].equals("on"));
        } else if (!List.of(words).equals(List.of("random-motion", "0"))) {
            throw fields.bad("expected 'set X_ x' or 'setdest x y speed', not "
                    + BadInputException.quote(String.join(" ", words)));
        }
    }

    private void switchOnOrOff(FieldParser fields, long nanos, String name, String[] words) {
        Node node = nodes.get(name);
        if (nanos < 0 || words.length != 1 || !words[0].matches("start|stop")) {
            throw fields.bad("an activity file has commands such as '$ns_ at 2.0 \"$g(7) start\"', not "
                    + BadInputException.quote(String.join(" ", words)));
        }
        if (node == null) {
            throw fields.bad("node " + name + " is not in the movement file");
        }
        node.activity.put(nanos, words[0].equals("start"));
    }
}
