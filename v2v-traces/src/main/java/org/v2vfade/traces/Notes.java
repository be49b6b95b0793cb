package org.v2vfade.traces;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.v2vfade.sim.input.BadInputException;

/**
 * What one reading of a trace has repaired or left out. Each kind gets one warning, with its first line and a count.
 */
final class Notes {
    /** What may be wrong with a row, and what is done about it. */
    enum Kind {
        JUMP("a vehicle jumps further than it could drive, and is taken to be absent meanwhile"),
        SIDESTEP("a vehicle shifts faster than it could drive, which does not count as travel"),
        FAST("a vehicle moves at over 100 m/s, and fades as fast; check its positions, and the unit of time"),
        NO_FIX("a position that is no place, such as an empty one or (0, 0) far from all others, is left out"),
        WRONG_SPEED("a recorded speed contradicts the vehicle's movement, so the speed is taken from the positions"),
        WRONG_HEADING(
                "a recorded heading contradicts the vehicle's movement, as degrees clockwise from north, so the heading is taken from the positions"),
        NO_HEIGHT("a height is missing, so the vehicle keeps its last, or else stands as high as the others near it"),
        HELD(
                "positions are held while a vehicle moves, so distances may be out by over 10 m; the fading follows the speeds"),
        FROZEN(
                "positions are held between updates and there are no speeds, so the fading stands still meanwhile; keep only the rows with a new position");

        private final String text;

        Kind(String text) {
            this.text = text;
        }
    }

    private static final int MOST_TYPES = 50;

    /** The first line, and the count. */
    private final Map<Kind, long[]> counts = new EnumMap<>(Kind.class);

    private final Set<String> leftOut = new TreeSet<>();

    void add(Kind kind, long line) {
        counts.computeIfAbsent(kind, unused -> new long[] {line, 0})[1]++;
    }

    boolean has(Kind kind) {
        return counts.containsKey(kind);
    }

    void leaveOut(String type) {
        if (!type.isEmpty() && leftOut.size() < MOST_TYPES) {
            leftOut.add(type);
        }
    }

    void warn(Path file, Consumer<String> warn) {
        counts.forEach(
                (kind, count) -> warn.accept(file + ":" + count[0] + ": " + kind.text + " (" + count[1] + " in all)"));
        if (!leftOut.isEmpty()) {
            warn.accept(file + ": these types are not vehicles, and are left out: "
                    + leftOut.stream().map(BadInputException::quote).collect(Collectors.joining(", "))
                    + ". A class of that name under network.classes keeps one");
        }
    }
}
