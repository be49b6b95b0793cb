package org.v2vfade.sim.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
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

    @Test
    void skippingAheadNeverPassesAnotherEvent() {
        events.at(9, EventQueue.Priority.SENSE, () -> {});
        assertThat(List.of(events.skipTo(8), events.skipTo(9), events.skipTo(7)))
                .containsExactly(true, false, false);
        assertThat(events.now()).isEqualTo(8);
    }
}
