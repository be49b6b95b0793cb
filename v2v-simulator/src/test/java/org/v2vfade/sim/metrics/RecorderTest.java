package org.v2vfade.sim.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.sim.Scenarios;
import org.v2vfade.sim.mobility.ListedVehicles;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.Route;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.sim.run.Replication;
import org.v2vfade.sim.scenario.Scenario;

/** Small networks whose counts can be worked out on paper. */
class RecorderTest {
    private static final Position NEAR = new Position(50, 0, 0);
    private static final Route MAST = new Route(VehicleId.of("mast"), 0, new Position(0, 0, 0), 0).cruise(0);

    private final Scenarios scenarios = new Scenarios();

    private Tally run(Route... routes) {
        Scenario scenario = scenarios.network(new ListedVehicles(List.of(routes)), 100, null);
        return new Replication(scenario, 0, null, false)
                .run(done -> {})
                .tallies()
                .get(0);
    }

    /** How many bursts there were of each length. */
    private static Map<Long, Long> bursts(Tally tally) {
        long[] counts = tally.bursts().histogram();
        return IntStream.range(0, counts.length)
                .filter(bin -> counts[bin] > 0)
                .boxed()
                .collect(Collectors.toMap(BurstCounts::shortest, bin -> counts[bin]));
    }

    /** The car is beyond the range from 2 s to 6 s, so neither link has a gap or a burst that spans that time. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void leavingTheRangeEndsABurstAndAGap(int gain) {
        scenarios.model = (query, result) -> result.set(gain, 0);
        Position far = new Position(900, 0, 0);
        Route car = new Route(VehicleId.of("car"), 0, NEAR, 0)
                .driveTo(NEAR, 2_000_000_000L)
                .jumpTo(far)
                .driveTo(far, 6_000_000_000L)
                .jumpTo(NEAR);
        Tally tally = run(car.cruise(0), MAST);
        assertThat(tally.attempts()).isEqualTo(120);
        assertThat(bursts(tally)).isEqualTo(gain == 0 ? Map.of(20L, 2L, 40L, 2L) : Map.of());
        assertThat(tally.gaps().count()).isEqualTo(116L * gain);
        assertThat(tally.gaps().histogram()[GapCounts.bin(1)]).isEqualTo(116L * gain);
    }

    /** The second car takes the first one's slot. The first one's burst ends there, and is not lost. */
    @Test
    void aSendersBurstsEndWhenItsSlotIsTaken() {
        scenarios.model = (query, gain) -> gain.set(0, 0);
        Tally tally = run(
                MAST,
                new Route(VehicleId.of("first"), 0, NEAR, 0).driveTo(NEAR, 2_000_000_000L),
                new Route(VehicleId.of("second"), 5_000_000_000L, NEAR, 0).cruise(0));
        assertThat(bursts(tally)).isEqualTo(Map.of(20L, 2L, 50L, 2L));
    }

    /** Contention moves a gap by a little either way, which must not split one interval's gaps over two bins. */
    @Test
    void aWholeNumberOfIntervalsIsInTheMiddleOfItsBin() {
        assertThat(DoubleStream.of(1.98, 1.99, 2, 2.03, 2.04).mapToInt(GapCounts::bin))
                .containsExactly(159, 160, 160, 160, 161);
    }

    /**
     * The close-up starts after a third of the run. The link is down from 4 s to 5 s. At 30 m/s each, 25 cycles take 21
     * ms.
     */
    @Test
    void aCloseUpIsRecordedInTheRunAndChangesNoCount() {
        scenarios.model = (query, gain) -> gain.set(query.timeNanos() / 1_000_000_000 == 4 ? 0.001 : 1, 0);
        Scenario scenario = scenarios.network(Scenarios.driving(30, 0, 50), 100, Scenarios.edca(Scenarios.DEFAULTS));
        Outcome watched =
                OutcomeCodec.decode(OutcomeCodec.encode(new Replication(scenario, 0, null, true).run(done -> {})));
        CloseUp closeUp = watched.closeUp();
        assertThat(closeUp.packets().get(0).nanos()).isBetween(3_333_333_333L, 3_433_333_334L);
        assertThat(closeUp.packets())
                .filteredOn(packet -> packet.fate() == Fate.WEAK)
                .hasSize(10);
        assertThat(closeUp.curve().get(closeUp.curve().size() - 1).nanos()
                        - closeUp.curve().get(0).nanos())
                .isCloseTo(21_171_784L, within(10L));
        assertThat(closeUp.scene().places())
                .extracting(Position::y)
                .allSatisfy(y -> assertThat(y).isBetween(100.0, 103.1))
                .hasSize(2);
        assertThat(OutcomeCodec.encode(watched.with(CloseUp.NONE)))
                .isEqualTo(OutcomeCodec.encode(new Replication(scenario, 0, null, false).run(done -> {})));
    }
}
