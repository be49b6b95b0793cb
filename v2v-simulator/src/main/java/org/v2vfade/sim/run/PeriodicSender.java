package org.v2vfade.sim.run;

import java.util.function.BooleanSupplier;
import org.v2vfade.sim.event.EventQueue;
import org.v2vfade.sim.random.Draws;

/** Acts at a fixed interval, from a random offset that depends only on the seed and the sender. */
final class PeriodicSender {
    private final EventQueue events;
    private final long intervalNanos;
    private final long endNanos;
    private final BooleanSupplier action;
    private final Runnable tick = this::tick;

    private PeriodicSender(EventQueue events, long intervalNanos, long endNanos, BooleanSupplier action) {
        this.events = events;
        this.intervalNanos = intervalNanos;
        this.endNanos = endNanos;
        this.action = action;
    }

    /** Repeats an action from now until the end, or until it returns false. */
    static void start(
            EventQueue events, long seed, long sender, long intervalNanos, long endNanos, BooleanSupplier action) {
        long phase = (long) (Draws.uniform(Draws.key(seed, Draws.SEND_OFFSET), sender) * intervalNanos);
        new PeriodicSender(events, intervalNanos, endNanos, action)
                .schedule(events.now() + Math.floorMod(phase - events.now(), intervalNanos));
    }

    private void schedule(long nanos) {
        if (nanos < endNanos) {
            events.at(nanos, EventQueue.Priority.SEND, tick);
        }
    }

    private void tick() {
        while (action.getAsBoolean()) {
            long next = events.now() + intervalNanos;
            if (next >= endNanos || !events.skipTo(next)) {
                schedule(next);
                return;
            }
        }
    }
}
