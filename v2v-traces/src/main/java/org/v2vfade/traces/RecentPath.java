package org.v2vfade.traces;

import java.util.ArrayDeque;
import java.util.Deque;

/** A vehicle's speed and direction over its last rows, as far back as it takes for a trace's rounding to be no turn. */
final class RecentPath {
    private static final double MOST_METRES = 5;
    private static final long MOST_NANOS = 5_000_000_000L;

    /**
     * Over these, the noise moves a direction by under 4 degrees and a speed by under 0.5 m/s, which would cause a CAM.
     */
    private final double metres;

    private final long nanos;
    private final Deque<TraceRow> forDirection = new ArrayDeque<>();
    private final Deque<TraceRow> forSpeed = new ArrayDeque<>();
    private TraceRow directionFrom;
    private TraceRow speedFrom;
    private double lastMove;

    RecentPath(TraceRow first, double noiseMetres) {
        metres = Math.min(MOST_METRES, 30 * noiseMetres);
        nanos = Math.round(1e9 * Math.min(1, 5 * noiseMetres));
        directionFrom = first;
        speedFrom = first;
    }

    /** Takes the next row, and the speed of the move to it. */
    void add(TraceRow row, double moved) {
        lastMove = moved;
        while (!forDirection.isEmpty() && isFarBack(forDirection.getFirst(), row)) {
            directionFrom = forDirection.removeFirst();
        }
        while (!forSpeed.isEmpty() && row.nanos() - forSpeed.getFirst().nanos() >= nanos) {
            speedFrom = forSpeed.removeFirst();
        }
        forDirection.add(row);
        forSpeed.add(row);
    }

    private boolean isFarBack(TraceRow from, TraceRow row) {
        return from.position().distanceTo(row.position()) >= metres || row.nanos() - from.nanos() >= MOST_NANOS;
    }

    double speed() {
        TraceRow row = forSpeed.getLast();
        return forSpeed.size() == 1
                ? lastMove
                : speedFrom.position().distanceTo(row.position()) / ((row.nanos() - speedFrom.nanos()) / 1e9);
    }

    boolean isLongEnough() {
        TraceRow row = forDirection.getLast();
        return isFarBack(directionFrom, row) && directionFrom.position().distanceTo(row.position()) >= metres / 5;
    }

    double direction() {
        return directionFrom.position().headingTo(forDirection.getLast().position());
    }
}
