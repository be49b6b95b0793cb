package org.v2vfade.sim.run;

import java.util.function.BooleanSupplier;
import org.v2vfade.radio.random.Draws;
import org.v2vfade.sim.event.EventQueue;
import org.v2vfade.sim.scenario.Traffic;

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

    /**
     * Wraps the generation of a message so that it happens late by the traffic's jitter. The next message is due on
     * time all the same, and one that is due before the end of the run is generated.
     */
    static Runnable jittered(EventQueue events, long seed, long sender, Traffic traffic, Runnable generate) {
        long key = Draws.key(Draws.key(seed, Draws.JITTER), sender);
        return traffic.jitterNanos() == 0
                ? generate
                : () -> events.at(
                        events.now() + (long) (Draws.uniform(key, events.now()) * traffic.jitterNanos()),
                        EventQueue.Priority.SEND,
                        generate);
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
