package org.v2vfade.sim.event;

import java.util.PriorityQueue;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;

/** A discrete-event clock in nanoseconds. Events run in order of time, then of priority, then of scheduling. */
public final class EventQueue {
    private static final int EVENTS_BETWEEN_REPORTS = 1 << 12;

    /** Orders the events of one instant. */
    public enum Priority {
        /** Vehicles move before anything looks at them. */
        MOBILITY,
        /** A frame that ends now does not overlap one that starts now. */
        FRAME_END,
        /** Messages and channel access. */
        SEND,
        /** A radio cannot sense a frame in the instant when it starts, so two that send together collide. */
        SENSE
    }

    private record Event(long nanos, Priority priority, long serial, Runnable action) implements Comparable<Event> {
        @Override
        public int compareTo(Event other) {
            if (nanos != other.nanos) {
                return Long.compare(nanos, other.nanos);
            }
            return priority != other.priority ? priority.compareTo(other.priority) : Long.compare(serial, other.serial);
        }
    }

    private final PriorityQueue<Event> pending = new PriorityQueue<>();
    private long now;
    private long serial;
    private int sinceReport;

    public EventQueue(long startNanos) {
        now = startNanos;
    }

    public long now() {
        return now;
    }

    /** Schedules an action, which must not be in the past. */
    public void at(long nanos, Priority priority, Runnable action) {
        if (nanos < now) {
            throw new IllegalArgumentException("an event at " + nanos + " ns is before the present, " + now + " ns");
        }
        pending.add(new Event(nanos, priority, serial++, action));
    }

    /**
     * Lets the running action carry on at a later instant, if no other event comes first. That equals scheduling it,
     * and spares a lone sender the queue. It declines now and then, so that progress is still reported.
     */
    public boolean skipTo(long nanos) {
        Event next = pending.peek();
        if (nanos < now || (next != null && next.nanos() <= nanos) || sinceReport >= EVENTS_BETWEEN_REPORTS) {
            return false;
        }
        sinceReport++;
        now = nanos;
        return true;
    }

    /** Runs until no event is left, and reports the time now and then. An interrupt cancels it. */
    public void run(LongConsumer progress) {

        for (Event event = pending.poll(); event != null; event = pending.poll()) {
            now = event.nanos();
            event.action().run();
            if (++sinceReport > EVENTS_BETWEEN_REPORTS) {
                sinceReport = 0;
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException("interrupted");
                }
                progress.accept(now);
            }
        }
    }
}
