package org.v2vfade.scenario;

import java.util.Optional;
import java.util.function.LongUnaryOperator;
import org.v2vfade.scenario.document.Section;
import org.v2vfade.sim.input.Clock;
import org.v2vfade.sim.scenario.Traffic;

/** Reads {@code traffic}, and what a class has in its place. */
final class TrafficReader {
    private final Section section;
    private final int bytes;
    private final Optional<Long> interval;
    private final long deadline;
    private final LongUnaryOperator jitter;

    /** Without jitter, two hidden senders that clash once would clash in every interval. */
    TrafficReader(Section section, boolean contended) {
        this.section = section;
        bytes = section.get(Keys.SIZE);
        interval = section.get(Keys.INTERVAL);
        deadline = section.get(Keys.DEADLINE);
        jitter = section.get(Keys.JITTER, contended ? "10 %" : "0 s");
    }

    Traffic usual() {
        return traffic(bytes, interval, jitter, section);
    }

    Traffic ofClass(Section own) {
        return traffic(
                own.find(Keys.OWN_SIZE).orElse(bytes),
                own.find(Keys.OWN_INTERVAL).orElse(interval),
                own.find(Keys.OWN_JITTER).orElse(jitter),
                own.has(Keys.OWN_JITTER) ? own : section);
    }

    /** With no interval, the messages are CAMs. */
    private Traffic traffic(int size, Optional<Long> period, LongUnaryOperator late, Section source) {
        long nanos = period.orElse(Traffic.CAM_CHECK_NANOS);
        if (late.applyAsLong(nanos) > nanos) {
            source.problem(
                    Keys.JITTER,
                    "must be at most the interval of " + Clock.text(nanos) + ", or messages would overtake each other");
        }
        return new Traffic(size, nanos, period.isEmpty(), deadline, late.applyAsLong(nanos));
    }
}
