package org.v2vfade.sim.mobility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.v2vfade.sim.event.EventQueue;

class FleetTest {
    static List<Mobility> roads() {
        return List.of(
                new Highway(3000, 2, false, new RoadTraffic(600, 20, 90, new TreeMap<>())),
                new Highway(3000, 2, true, new RoadTraffic(600, 20, 90, new TreeMap<>())),
                new Grid(40, 40, 50, 10, new RoadTraffic(600, 0, 70, new TreeMap<>())));
    }

    @ParameterizedTest
    @MethodSource("roads")
    void theIndexFindsEveryoneThatAFullSearchFindsAndFewOthers(Mobility road) {
        EventQueue events = new EventQueue(0);
        Fleet fleet = new Fleet(events, road.open(1), 10_000_000_000L, id -> Kind.CAR, road.ringMetres());
        LongSummaryStatistics offered = new LongSummaryStatistics();
        for (int i = 0; i < 1000; i++) {
            int index = i % 600;
            events.at(i * 9_999_991L, EventQueue.Priority.SEND, () -> {
                List<Vehicle> all = fleet.present().toList();
                Vehicle centre = all.get(index);
                Set<Vehicle> candidates = new HashSet<>(fleet.candidates(centre, 100));
                assertThat(all.stream().filter(other -> centre.distanceTo(other, events.now()) <= 100))
                        .allMatch(candidates::contains);
                assertThat(fleet.candidates(centre, 100).size())
                        .as("none twice")
                        .isEqualTo(candidates.size());
                offered.accept(candidates.size());
            });
        }
        events.run(nanos -> {});
        assertThat(offered.getCount()).isEqualTo(1000);
        assertThat(offered.getAverage()).isLessThan(200);
    }
}
