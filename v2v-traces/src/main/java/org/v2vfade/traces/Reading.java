package org.v2vfade.traces;

import com.carrotsearch.hppc.LongDoubleHashMap;
import org.jspecify.annotations.Nullable;

/** One pass through a trace's rows: what it goes by, and what it finds. */
final class Reading {
    final RowSurvey survey;
    final Notes notes = new Notes();
    final UnitCheck units = new UnitCheck();

    /** A later reading takes these from the positions. */
    final Doubts wrongSpeeds = new Doubts();

    final Doubts wrongHeadings = new Doubts();

    /** By vehicle: the way that it first drives, if its first legs have no heading. */
    final LongDoubleHashMap firstHeadings = new LongDoubleHashMap();

    private final @Nullable Reading first;

    /** Takes the first reading, if this is a later one that is to heed its doubts. */
    Reading(RowSurvey survey, @Nullable Reading first) {
        this.survey = survey;
        this.first = first;
    }

    boolean doubtsSpeed(TraceRow row) {
        return first != null && first.wrongSpeeds.holds(row);
    }

    boolean doubtsHeading(TraceRow row) {
        return first != null && (first.wrongHeadings.areCommon() || first.wrongHeadings.holds(row));
    }
}
