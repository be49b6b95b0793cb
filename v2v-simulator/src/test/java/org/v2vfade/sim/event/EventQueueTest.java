package org.v2vfade.sim.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class EventQueueTest {
    private final EventQueue events = new EventQueue(5);

    @Test
    void eventsRunByTimeThenPriorityThenScheduling() {
        StringBuilder order = new StringBuilder();
        events.at(9, EventQueue.Priority.MOBILITY, () -> order.append('e'));
        events.at(7, EventQueue.Priority.SEND, () -> order.append('b'));
        events.at(7, EventQueue.Priority.SEND, () -> {
            order.append('c');
            events.at(7, EventQueue.Priority.SEND, () -> order.append('d'));
        });
        events.at(7, EventQueue.Priority.MOBILITY, () -> order.append('a'));
        events.run(nanos -> {});
        assertThat(order).hasToString("abcde");
    }

    @Test
    void thePastIsRefused() {
        assertThatThrownBy(() -> events.at(4, EventQueue.Priority.SEND, () -> {}))
                .hasMessageContaining("before the present");
    }
}
