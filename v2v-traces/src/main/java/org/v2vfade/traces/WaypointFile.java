package org.v2vfade.traces;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.mobility.Fleet;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.traces.text.TextFiles;

/**
 * BonnMotion's own format: a line for each node, of {@code t x y} or {@code t x y z} over and over. As in INET, a node
 * waits at its first waypoint and stays at its last.
 */
final class WaypointFile {
    private static final int MAX_NUMBERS = 10_000_000;
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final String OTHERWISE =
            "; if this is a table with no header, say which column is which with network.columns";

    @SuppressWarnings("ArrayRecordComponent") // Lines are never compared.
    private record Line(long number, double[] values) {
        /** The seconds between its waypoints, if each has so many values. */
        DoubleStream steps(int width) {
            return IntStream.range(1, values.length / width)
                    .mapToDouble(i -> values[i * width] - values[(i - 1) * width]);
        }

        boolean fits(int width, Path file) {
            return values.length % width == 0
                    && (isNamed(file) ? values[0] >= 0 : values[0] == 0)
                    && steps(width).allMatch(seconds -> seconds >= 0)
                    && values[values.length - width] <= 3e9;
        }
    }

    private WaypointFile() {}

    /** A table with no header has only numbers too, so it takes the file's name, or nodes that all start at time 0. */
    static boolean recognises(Path file, String head) {
        List<String> lines =
                head.lines().map(String::strip).filter(WaypointFile::isNode).toList();
        return !lines.isEmpty()
                && lines.stream().allMatch(line -> line.matches("[-+.\\deE\\s]*"))
                && (isNamed(file)
                        || (lines.stream().allMatch(line -> line.matches("(0|0\\.0*)(\\s.*)?"))
                                && lines.stream().anyMatch(line -> SPACES.split(line, 7).length > 5)));
    }

    private static boolean isNamed(Path file) {
        return String.valueOf(file.getFileName()).matches("(?i).*\\.movements(\\.gz)?");
    }

    private static boolean isNode(String line) {
        return !line.isEmpty() && !line.startsWith("#");
    }

    static Trace read(Path file, TraceOptions options, Consumer<String> warn) {
        lines(file, false);
        List<Line> lines = lines(file, true);
        int width = width(file, lines);
        Map<String, Node> nodes = new LinkedHashMap<>();
        for (Line line : lines) {
            Node node = new Node(VehicleId.of(Integer.toString(nodes.size())), line.number());
            double[] values = line.values();
            node.start = new double[] {values[1], values[2], 0};
            for (int at = 0; at < values.length; at += width) {
                double z = width == 4 ? values[at + 3] : 0;
                node.orders.add(new Node.Order(
                        Math.round(values[at] * 1e9), values[at + 1], values[at + 2], z, Double.NaN, line.number()));
            }
            nodes.put(node.id.name(), node);
        }
        return NodeTrace.of(file, "BonnMotion, in " + (width - 1) + " dimensions", nodes, options, warn);
    }

    /** It first only counts, so that a file past the limit is refused in a small heap. */
    private static List<Line> lines(Path file, boolean keep) {
        List<Line> lines = new ArrayList<>();
        long[] totals = new long[2];
        TextFiles.forEachLine(file, (text, line) -> {
            FieldParser fields = new FieldParser(file, () -> line);
            String[] words = isNode(text) ? SPACES.split(text, -1) : new String[0];
            totals[0] += words.length;
            if (totals[0] > MAX_NUMBERS || (words.length > 0 && ++totals[1] > Fleet.MAX_PRESENT)) {
                throw fields.bad("more than the limit of " + MAX_NUMBERS + " numbers or " + Fleet.MAX_PRESENT
                        + " nodes for a BonnMotion file" + OTHERWISE);
            }
            if (keep && words.length > 0) {
                lines.add(new Line(
                        line,
                        Stream.of(words)
                                .mapToDouble(word -> fields.number("a time or a coordinate", word))
                                .toArray()));
            }
        });
        return lines;
    }

    /** Of the two readings in which time runs forwards, the one with fewer waypoints that take no time. */
    private static int width(Path file, List<Line> lines) {
        ToLongFunction<Integer> instants = width -> lines.stream()
                .flatMapToDouble(line -> line.steps(width))
                .filter(seconds -> seconds == 0)
                .count();
        Optional<Line> odd = lines.stream().filter(line -> !line.fits(3, file)).findFirst();
        String form = "a BonnMotion line is 't x y' over and over, with times that rise from 0 to at most 3e9";
        return Stream.of(3, 4)
                .filter(width -> lines.stream().allMatch(line -> line.fits(width, file)))
                .min(Comparator.comparingLong(instants))
                .orElseThrow(() -> new BadInputException(file, odd.orElseThrow().number(), form + OTHERWISE));
    }
}
