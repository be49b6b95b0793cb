package org.v2vfade.sim.mac;

import org.v2vfade.radio.random.Draws;
import org.v2vfade.sim.event.EventQueue;
import org.v2vfade.sim.scenario.AccessCategory;

/**
 * One vehicle's channel access. A message goes out once the medium has been idle for AIFS and the backoff has run down.
 * A backoff is drawn after each transmission, and when a message finds the medium busy with none left.
 */
final class Contender {
    private final EventQueue events;
    private final AccessCategory category;
    private final long key;
    private final Runnable transmit;
    private boolean busy;
    private boolean waiting;

    /** Whether the backoff has had no idle time to run down in. One of zero slots then still stands. */
    private boolean justDrawn;

    private long sinceNanos;
    private long backoffSlots;
    private long draws;
    private long timer;

    /** The medium counts as having been idle for long. The action starts a transmission. */
    Contender(EventQueue events, AccessCategory category, long key, Runnable transmit) {
        this.events = events;
        this.category = category;
        this.key = key;
        this.transmit = transmit;
        sinceNanos = events.now() - category.aifsNanos();
    }

    /** Whether a message is waiting. The queue holds one. */
    boolean waiting() {
        return waiting;
    }

    void request() {
        waiting = true;
        if (!busy) {
            startTimer();
        } else if (backoffSlots == 0 && !justDrawn) {
            drawBackoff();
        }
    }

    void onBusy() {
        busy = true;
        timer++;
        long counted = events.now() - sinceNanos - category.aifsNanos();
        justDrawn &= counted < 0;
        if (backoffSlots > 0 && counted >= 0) {
            // EDCA counts down at every slot boundary, the one at the end of AIFS included.
            backoffSlots = Math.max(0, backoffSlots - counted / AccessCategory.SLOT_NANOS - 1);
        }
    }

    void onIdle() {
        busy = false;
        sinceNanos = events.now();
        if (waiting) {
            startTimer();
        }
    }

    private void startTimer() {
        long started = ++timer;
        long due = Math.max(events.now(), sinceNanos + category.aifsNanos() + backoffSlots * AccessCategory.SLOT_NANOS);
        events.at(due, EventQueue.Priority.SEND, () -> {
            if (timer == started) {
                waiting = false;
                transmit.run();
                drawBackoff();
            }
        });
    }

    private void drawBackoff() {
        justDrawn = true;
        backoffSlots = (long) (Draws.uniform(key, draws++) * (category.window() + 1));
    }
}
