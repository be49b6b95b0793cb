package org.v2vfade.sim.trace;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.VehicleId;

/** What one reading of a trace has come across, for the warnings and for the next reading's repairs. */
final class Oddities {
    private static final int NAMED = 5;

    /** What may be wrong with a row, and what is done about it. */
    enum Kind {
        JUMP("a vehicle jumps further than it could drive, and is taken to be absent meanwhile"),
        SIDESTEP("a vehicle shifts faster than it could drive, which does not count as travel"),
        FAST("a vehicle moves at over 100 m/s, and fades as fast; check its positions, and the unit of time"),
        WALKER("a vehicle has the type of one of CARLA's pedestrians, and is left out"),
        NO_FIX(
                "a position that is no place, such as (0, 0) far from all others, is taken for a missing fix and left out"),
        WRONG_SPEED("a recorded speed contradicts the vehicle's movement, so the speed is taken from the positions"),
        WRONG_HEADING(
                "a recorded heading contradicts the vehicle's movement, as degrees clockwise from north, so the heading is taken from the positions"),
        NO_HEIGHT("a vehicle has no height where others have one, so all heights are ignored"),
        LOST_HEIGHT("a height is missing, so the vehicle keeps its last");

        private final String text;

        Kind(String text) {
            this.text = text;
        }
    }

    final UnitCheck units = new UnitCheck();
    final Gaps steps = new Gaps();
    final PositionCodes positionCodes = new PositionCodes();
    final HeightCodes heightCodes = new HeightCodes();
    final Doubts doubts = new Doubts();
    private final Map<Kind, Counted> counts = new EnumMap<>(Kind.class);
    private final Map<Long, String> neverPresent = new LinkedHashMap<>();
    private boolean heights;
    private long moves;
    private long movesAfterHold;
    private long heldWhileMoving;
    private double longestHoldMetres;

    private static final class Counted {
        final long firstLine;
        long count;

        Counted(long firstLine) {
            this.firstLine = firstLine;
        }
    }

    void note(Kind kind, long line) {
        counts.computeIfAbsent(kind, unused -> new Counted(line)).count++;
    }

    long count(Kind kind) {
        Counted counted = counts.get(kind);
        return counted == null ? 0 : counted.count;
    }

    /** Takes a record's height, and the one that its vehicle had before. Returns the best that is known, or NaN. */
    double height(double z, double before, long line) {
        heights |= Math.abs(z) > 0;
        if (Double.isNaN(z)) {
            note(Double.isNaN(before) ? Kind.NO_HEIGHT : Kind.LOST_HEIGHT, line);
        }
        return Double.isNaN(z) ? before : z;
    }

    void held(double metres, double speed) {
        heldWhileMoving += speed > UnitCheck.MOVING ? 1 : 0;
        longestHoldMetres = Math.max(longestHoldMetres, metres);
    }

    void moved(boolean afterHoldWithNoSpeed) {
        moves++;
        movesAfterHold += afterHoldWithNoSpeed ? 1 : 0;
    }

    /** A vehicle's track has ended with no leg in the whole trace so far. Enough are kept to name some. */
    void unjoined(VehicleId vehicle) {
        if (neverPresent.size() < 100 * NAMED) {
            neverPresent.put(vehicle.number(), vehicle.name());
        }
    }

    void joined(long vehicle) {
        neverPresent.remove(vehicle);
    }

    /** One odd gap among two says nothing of the step, so it takes two usual ones to call a timestep missing. */
    Repairs repairs(Places places, Optional<Long> maxGapNanos) {
        long limit = Math.max(steps.limit(), maxGapNanos.orElse(0L));
        long missing = steps.countOver(limit);
        return new Repairs(
                missing > 0 && steps.countOver(0) - missing >= 2 ? limit : Leg.FOREVER,
                positionCodes.found(places.inDegrees()),
                heightCodes.found(places.inDegrees()),
                heights && count(Kind.NO_HEIGHT) > 0,
                places.betterOrigin());
    }

    void warn(Path file, Repairs repairs, Consumer<String> warn) {
        counts.forEach((kind, counted) -> {
            boolean matters = switch (kind) {
                case NO_HEIGHT -> repairs.flat();
                case LOST_HEIGHT -> heights && !repairs.flat();
                default -> true;
            };
            if (matters) {
                warn.accept(file + ":" + counted.firstLine + ": " + kind.text + " (" + counted.count + " in all)");
            }
        });
        if (repairs.maxStepNanos() < Leg.FOREVER) {
            warn.accept(file + ": timesteps are missing, and nobody is present in a gap of over "
                    + Gaps.text(repairs.maxStepNanos()) + " (" + steps.countOver(repairs.maxStepNanos())
                    + " in all); network.max-gap changes that");
        }
        if (heldWhileMoving > moves / 10 && longestHoldMetres > 1) {
            warn.accept(String.format(
                    Locale.ROOT,
                    "%s: positions are held while vehicles move, so distances may be out by up to %.0f m; the fading follows the speeds",
                    file,
                    longestHoldMetres));
        }
        if (movesAfterHold >= 10 && movesAfterHold > moves / 2) {
            warn.accept(
                    file + ": positions are held between updates and there are no speeds, so the fading stands still"
                            + " meanwhile; keep only the rows with a new position");
        }
        if (!neverPresent.isEmpty()) {
            warn.accept(file + ": a vehicle that is not recorded twice in a row is never present: "
                    + neverPresent.values().stream()
                            .limit(NAMED)
                            .map(BadInputException::quote)
                            .collect(Collectors.joining(", "))
                    + (neverPresent.size() > NAMED ? " and more" : "")
                    + ". List a fixed node under network.vehicles");
        }
    }
}
