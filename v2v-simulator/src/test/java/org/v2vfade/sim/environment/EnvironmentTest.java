package org.v2vfade.sim.environment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.radio.random.Draws;

/** Tolerances are five standard errors. */
class EnvironmentTest {
    private static final int LINKS = 100_000;

    @ParameterizedTest
    @ValueSource(doubles = {0, 3, 10, 25, 100})
    void shadowingHasItsSigmaAndGudmundsonsCorrelation(double metres) {
        double covariance = LongStream.range(0, LINKS)
                .map(link -> Draws.key(1, link))
                .mapToDouble(key -> Shadowing.CLEAR.lossDb(key, 1234.5) * Shadowing.CLEAR.lossDb(key, 1234.5 + metres))
                .average()
                .orElseThrow();
        assertThat(covariance).isCloseTo(9 * Math.exp(-metres / 10), within(5 * 9 * Math.sqrt(2.0 / LINKS)));
    }

    /** The chances are TR 37.885's, worked out by hand. */
    @ParameterizedTest
    @CsvSource({
        "HIGHWAY, 5.5, 1",
        "HIGHWAY, 100.5, 0.8395",
        "HIGHWAY, 600.5, 0.4145",
        "HIGHWAY, 1100, 0",
        "URBAN, 100.5, 0.3339"
    })
    void theChanceOfAClearPathIsTheStandardsAndTheStatePersists(VehicleBlocking road, double metres, double clear) {
        double share = LongStream.range(0, LINKS)
                        .filter(link -> !road.blocks(Draws.key(2, link), metres, 50))
                        .count()
                / (double) LINKS;
        assertThat(share).isCloseTo(clear, within(5 * Math.sqrt(clear * (1 - clear) / LINKS)));
        // A linear glide crosses a level at most twice in a cell, so 2 km of travel holds at most 22 changes.
        long key = Draws.key(2, 1);
        assertThat(IntStream.range(0, 2000)
                        .filter(m -> road.blocks(key, metres, m) != road.blocks(key, metres, m + 1))
                        .count())
                .isLessThan(23);
    }

    /**
     * A normal loss of mean m and sigma 4, floored at 0, has mean m Phi(m/4) + 4 phi(m/4): m is 5 at 100 m and 9 at 1
     * km.
     */
    @ParameterizedTest
    @CsvSource({"100, false, 5.2023", "1000, false, 9.0169", "100, true, 9.0382"})
    void aBlockingVehicleAddsItsLoss(double metres, boolean tall, double expected) {
        assertThat(LongStream.range(0, LINKS)
                        .mapToDouble(link -> VehicleBlocking.lossDb(Draws.key(3, link), metres, 7, tall))
                        .average()
                        .orElseThrow())
                .isCloseTo(expected, within(5 * (tall ? 4.5 : 4) / Math.sqrt(LINKS)));
    }
}
