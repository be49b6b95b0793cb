package org.v2vfade.sim.trace;

import com.carrotsearch.hppc.DoubleArrayList;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.InputFiles;
import org.v2vfade.sim.mobility.Fleet;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.LegSource;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.Route;
import org.v2vfade.sim.mobility.VehicleId;

/**
 * BonnMotion's own format: a line for each node, of {@code t x y} or {@code t x y z} over and over. As in INET, a node
 * waits at its first waypoint and stays at its last. It is held in memory.
 */
final class WaypointTrace implements Trace {
    private static final int MAX_NUMBERS = 10_000_000;
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final String OTHERWISE =
            "; if this is a table with no header, say which column is which with network.columns";

    private record Node(long line, DoubleArrayList numbers) {}

    private final Path file;
    private final List<Node> nodes = new ArrayList<>();
    private final Optional<Projection> projection;
    private final int stride;
    private long endNanos;

    /** A table with no header has only numbers too, so it takes the file's name, or nodes that all start at time 0. */
    static boolean recognises(Path file, String head) {
        List<String> lines =
                head.lines().map(String::strip).filter(WaypointTrace::isNode).toList();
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

    WaypointTrace(Path file, TraceOptions options, Consumer<String> warn) throws IOException {
        this.file = file;
        read(false);
        read(true);
        stride = stride();
        Places places = new Places(file, options.degrees().orElse(false));
        Oddities oddities = new Oddities();
        dropMissingFixes(places, oddities);
        for (Node node : nodes) {
            double[] numbers = node.numbers().buffer;
            for (int at = 0; at < node.numbers().size(); at += stride) {
                Position metres = places.inMetres(position(node, at), node.line());
                numbers[at + 1] = metres.x();
                numbers[at + 2] = metres.y();
                endNanos = Math.max(endNanos, nanos(node, at));
                // Two waypoints at one instant are a jump.
                if (at > 0 && numbers[at] > numbers[at - stride]) {
                    oddities.units.move(
                            position(node, at - stride).distanceTo(position(node, at)),
                            numbers[at] - numbers[at - stride]);
                }
            }
        }
        oddities.units.judgeOrders(file, options, places, warn);
        oddities.warn(file, Repairs.NONE, warn);
        projection = places.projection();
    }

    /** Takes out the waypoints that are no places. A node that has no other is refused when it is placed. */
    private void dropMissingFixes(Places places, Oddities oddities) {
        for (Node node : nodes) {
            for (int at = node.numbers().size() - stride; at >= 0; at -= stride) {
                if (!places.isPlace(position(node, at), node.line())
                        && node.numbers().size() > stride) {
                    node.numbers().removeRange(at, at + stride);
                    oddities.note(Oddities.Kind.NO_FIX, node.line());
                }
            }
        }
        places.judge();
    }

    /** It first only counts, so that a file past the limit is refused in a small heap. */
    private void read(boolean keep) throws IOException {
        long[] line = {0};
        FieldParser fields = new FieldParser(file, () -> line[0]);
        long numbers = 0;
        int count = 0;
        try (BufferedReader lines = new BufferedReader(InputFiles.text(file))) {
            for (String text = lines.readLine(); text != null; text = lines.readLine()) {
                line[0]++;
                if (!isNode(text.strip())) {
                    continue;
                }
                String[] words = SPACES.split(text.strip(), -1);
                numbers += words.length;
                if (numbers > MAX_NUMBERS || ++count > Fleet.MAX_PRESENT) {
                    throw fields.bad("more than the limit of " + MAX_NUMBERS + " numbers or " + Fleet.MAX_PRESENT
                            + " nodes for a BonnMotion file" + OTHERWISE);
                }
                if (keep) {
                    nodes.add(new Node(
                            line[0],
                            DoubleArrayList.from(Stream.of(words)
                                    .mapToDouble(word -> fields.number("a time or a coordinate", word))
                                    .toArray())));
                }
            }
        }
    }

    /** Of the two readings in which time runs forwards, the one with fewer waypoints that take no time. */
    private int stride() {
        ToLongFunction<Integer> instants = width -> nodes.stream()
                .mapToLong(node ->
                        steps(node, width).filter(seconds -> seconds == 0).count())
                .sum();
        return Stream.of(3, 4)
                .filter(width -> nodes.stream().allMatch(node -> fits(node, width)))
                .min(Comparator.comparingLong(instants))
                .orElseThrow(() -> new BadInputException(
                        file,
                        nodes.stream()
                                .filter(node -> !fits(node, 3))
                                .findFirst()
                                .orElseThrow()
                                .line(),
                        "a BonnMotion line is 't x y' over and over, with times that rise from 0 to at most 3e9"
                                + OTHERWISE));
    }

    private boolean fits(Node node, int width) {
        DoubleArrayList numbers = node.numbers();
        return numbers.size() % width == 0
                && (isNamed(file) ? numbers.get(0) >= 0 : numbers.get(0) == 0)
                && steps(node, width).allMatch(seconds -> seconds >= 0)
                && numbers.get(numbers.size() - width) <= 3e9;
    }

    private static DoubleStream steps(Node node, int width) {
        return IntStream.range(1, node.numbers().size() / width)
                .mapToDouble(i -> node.numbers().get(i * width) - node.numbers().get((i - 1) * width));
    }

    private static long nanos(Node node, int at) {
        return Math.round(node.numbers().get(at) * 1e9);
    }

    private Position position(Node node, int at) {
        DoubleArrayList numbers = node.numbers();
        return new Position(numbers.get(at + 1), numbers.get(at + 2), stride == 4 ? numbers.get(at + 3) : 0);
    }

    private LegSource legs(int number) {
        Node node = nodes.get(number);
        Route route = new Route(VehicleId.of(Integer.toString(number)), 0, position(node, 0), 0);
        int[] next = {0};
        return () -> {
            Leg leg = route.take();
            for (; leg == null && route.nanos() < Leg.FOREVER; next[0] += stride) {
                leg = (next[0] < node.numbers().size()
                                ? route.driveTo(position(node, next[0]), nanos(node, next[0]))
                                : route.cruise(0))
                        .take();
            }
            return leg;
        };
    }

    @Override
    public LegSource open(long seed) {
        return LegSource.merge(
                IntStream.range(0, nodes.size()).mapToObj(this::legs).toList());
    }

    @Override
    public String format() {
        return "BonnMotion, in " + (stride - 1) + " dimensions";
    }

    @Override
    public Optional<Projection> projection() {
        return projection;
    }

    @Override
    public boolean has(VehicleId vehicle) {
        return vehicle.number() < nodes.size();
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
    public long usualEndNanos() {
        return endNanos > 0 ? endNanos : Leg.FOREVER;
    }
}
