package org.v2vfade.sim.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.v2vfade.sim.Scenarios;
import org.v2vfade.sim.event.EventQueue;
import org.v2vfade.sim.mobility.Fleet;
import org.v2vfade.sim.mobility.Vehicle;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Scenario;

class FarSendersTest {
    /**
     * In free space at 23 dBm, the SNR is 70.135 - 20 lg d dB. A sender that counts n times adds a variance of at most
     * n - 1 times its term squared.
     */
    @Test
    void theSampledSumHasTheMeanOfTheWholeSum() {
        double[] places = IntStream.range(0, 1000).mapToDouble(i -> 20.0 * i).toArray();
        Scenario scenario = new Scenarios().network(Scenarios.parked(places), 500, null);
        Network network = (Network) scenario.topology();
        EventQueue events = new EventQueue(0);
        Fleet fleet = network.fleet(events, network.mobility().open(1), scenario.endNanos());
        events.run(nanos -> {});
        Vehicle first = fleet.present()
                .filter(vehicle -> vehicle.number() == 0)
                .findFirst()
                .orElseThrow();
        Propagation propagation = new Propagation(scenario, network, fleet, 1);
        double[] far =
                DoubleStream.of(places).filter(d -> d > 2010 && d <= 15_010).toArray();
        DoubleUnaryOperator term = d -> 0.5 * Decibels.toRatio(70.1352) / (d * d);
        double variance = DoubleStream.of(far)
                .map(d -> Math.pow(term.applyAsDouble(d), 2) * (Math.pow(8, Math.getExponent(d / 2010)) - 1))
                .sum();
        assertThat(IntStream.range(0, 2000)
                        .mapToDouble(nanos -> propagation.meanSnrFrom(first, nanos, 2010, 15_010, sender -> 0.5))
                        .average()
                        .orElseThrow())
                .isCloseTo(DoubleStream.of(far).map(term).sum(), within(4 * Math.sqrt(variance / 2000)));
    }
}
