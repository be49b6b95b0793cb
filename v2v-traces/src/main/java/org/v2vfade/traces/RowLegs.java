package org.v2vfade.traces;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Clock;
import org.v2vfade.sim.mobility.Fleet;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.mobility.LegSource;
import org.v2vfade.sim.mobility.Position;

/**
 * Joins each vehicle's successive rows into legs, in metres. A vehicle is absent during a gap between its rows and
 * during a teleport, and is not interpolated.
 */
final class RowLegs implements LegSource {
    private static final int MAX_WAITING_LEGS = 400_000;

    /** A second row for the same instant that is this near the first only repeats it. */
    private static final double SAME_PLACE_METRES = 0.01;

    final Reading reading;
    final Places places;
    final Roster roster;
    final long maxGapNanos;
    long firstNanos = -1;
    long lastNanos = -1;

    private final Path file;
    private final Rows rows;
    private final Heights heights;
    private final double speedUnit;

    /** The tracks that another row may still join, the one with the oldest last row first. */
    private final Map<Long, Track> recent = new LinkedHashMap<>();

    /** Legs are made at their ends, but must be served in order of their starts. */
    private final TreeMap<Long, Deque<Leg>> waiting = new TreeMap<>();

    private int waitingLegs;
    private int rowsNow;
    private long safeNanos = -1;

    RowLegs(Path file, Rows.Source source, TraceOptions options, Reading reading, Roster roster) {
        this.file = file;
        this.reading = reading;
        this.roster = roster;
        rows = source.opener().get();
        places = new Places(file, reading.survey.degrees, reading.survey.middle, reading.survey.firstCodes);
        heights = new Heights(reading.survey);
        speedUnit = options.speedUnit().orElse(source.speedUnit());
        long usual = reading.survey.gapNanos + reading.survey.gapNanos / 2;
        // SUMO's own step is never too long.
        maxGapNanos = Math.max(options.maxGapNanos().orElse(usual), source.fromSumo() ? usual : 0);
    }

    @Override
    public @Nullable Leg next() {
        while (safeNanos < Long.MAX_VALUE && (waiting.isEmpty() || waiting.firstKey() > safeNanos)) {
            TraceRow row = rows.next();
            if (row == null) {
                endTracks(Long.MAX_VALUE);
                safeNanos = Long.MAX_VALUE;
            } else {
                add(row);
            }
        }
        Map.Entry<Long, Deque<Leg>> first = waiting.firstEntry();
        if (first == null) {
            return null;
        }
        if (first.getValue().size() == 1) {
            waiting.remove(first.getKey());
        }
        waitingLegs--;
        return first.getValue().poll();
    }

    private void add(TraceRow row) {
        if (row.nanos() < lastNanos) {
            throw bad(row, "time must increase, but " + Clock.text(row.nanos()) + " follows " + Clock.text(lastNanos));
        }
        if (row.nanos() > lastNanos) {
            firstNanos = firstNanos < 0 ? row.nanos() : firstNanos;
            lastNanos = row.nanos();
            rowsNow = 0;
            endTracks(lastNanos - maxGapNanos);
            safeNanos = recent.isEmpty()
                    ? lastNanos
                    : recent.values().iterator().next().last().nanos();
        }
        Track track = recent.get(row.vehicle().number());
        if (row.isNobody()) {
            reading.notes.leaveOut(row.vehicle().type());
        } else if (places.isMissing(
                row.vehicle().number(),
                row.position(),
                track == null ? null : track.written,
                track == null ? 0 : row.nanos() - track.last().nanos(),
                row.line())) {
            reading.notes.add(Notes.Kind.NO_FIX, row.line());
        } else if (++rowsNow > Fleet.MAX_PRESENT) {
            throw bad(row, "more than the limit of " + Fleet.MAX_PRESENT + " vehicles at once");
        } else if (waitingLegs > MAX_WAITING_LEGS || recent.size() > 2 * Fleet.MAX_PRESENT) {
            throw bad(row, "more rows or vehicles than the limit lie within one gap; lower network.max-gap");
        } else {
            add(row, track);
        }
    }

    private void add(TraceRow written, @Nullable Track track) {
        double ownHeight = track == null ? Double.NaN : track.written.z();
        if (!heights.isMissing(written.position(), ownHeight)) {
            ownHeight = written.position().z();
        } else if (heights.matter()) {
            reading.notes.add(Notes.Kind.NO_HEIGHT, written.line());
        }
        Position kept = new Position(written.position().x(), written.position().y(), ownHeight);
        Position metres = places.inMetres(
                new Position(kept.x(), kept.y(), Double.isNaN(ownHeight) ? heights.groundAt(kept) : ownHeight),
                written.line());
        metres = track != null && Double.isNaN(ownHeight)
                ? Heights.climb(track.last().position(), metres)
                : metres;
        TraceRow row = new TraceRow(
                written.vehicle(),
                written.nanos(),
                metres,
                written.speed() * speedUnit,
                written.heading(),
                written.line());
        Long number = row.vehicle().number();
        if (track == null) {
            roster.enter(row);
            recent.put(number, new Track(row, kept, reading));
        } else if (track.last().nanos() < row.nanos()) {
            track.written = kept;
            keep(track.join(row, roster.travelled(number)));
            recent.remove(number);
            recent.put(number, track);
        } else if (track.last().position().distanceTo(metres) > SAME_PLACE_METRES) {
            throw bad(
                    row,
                    "vehicle " + BadInputException.quote(row.vehicle().name()) + " appears twice at "
                            + Clock.text(row.nanos()) + ", in two places; see line "
                            + track.last().line());
        }
    }

    private void keep(@Nullable Leg leg) {
        if (leg != null) {
            roster.drive(leg);
            waiting.computeIfAbsent(leg.startNanos(), start -> new ArrayDeque<>())
                    .add(leg);
            waitingLegs++;
        }
    }

    private void endTracks(long beforeNanos) {
        for (Iterator<Track> tracks = recent.values().iterator(); tracks.hasNext(); tracks.remove()) {
            Track track = tracks.next();
            if (track.last().nanos() >= beforeNanos) {
                return;
            }
            track.end();
            roster.leave(track.last(), track.last().nanos() == lastNanos);
        }
    }

    private BadInputException bad(TraceRow row, String cause) {
        return new BadInputException(file, row.line(), cause);
    }

    @Override
    public void close() {
        rows.close();
    }
}
