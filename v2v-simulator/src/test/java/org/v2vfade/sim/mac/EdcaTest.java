package org.v2vfade.sim.mac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.sim.channel.Propagation;
import org.v2vfade.sim.environment.Environment;
import org.v2vfade.sim.environment.Shadowing;
import org.v2vfade.sim.event.EventQueue;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.metrics.Recorder;
import org.v2vfade.sim.metrics.Summary;
import org.v2vfade.sim.mobility.Fleet;
import org.v2vfade.sim.mobility.ListedVehicles;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.Route;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.radio.ErrorModel;
import org.v2vfade.sim.radio.PathLoss;
import org.v2vfade.sim.radio.Rate;
import org.v2vfade.sim.scenario.AccessCategory;
import org.v2vfade.sim.scenario.Channel;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Radio;
import org.v2vfade.sim.scenario.Sampling;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.sim.scenario.Traffic;

/**
 * Cases worked out by hand, with no fading. With 23 dBm in free space at 5.9 GHz, the SNR is 70.1 - 20 lg d dB: carrier
 * sense (10 dB) reaches 1016 m, and a lock (4 dB) 2027 m. A frame lasts 448 us.
 */
class EdcaTest {
    private final Map<String, Fate> fates = new LinkedHashMap<>();
    private final Map<String, Long> startMicros = new HashMap<>();

    /** Vehicles named 0, 1 and so on at places along a line; each send is a vehicle and a time in microseconds. */
    private Summary run(double[] places, long[]... sends) {
        ChannelProvider provider = mock(ChannelProvider.class);
        when(provider.create(any())).thenReturn((query, gain) -> gain.set(1, 0));
        Network network = new Network(
                new ListedVehicles(IntStream.range(0, places.length)
                        .mapToObj(i -> new Route(VehicleId.of("" + i), 0, new Position(places[i], 0, 0), 0).cruise(0))
                        .toList()),
                Environment.fixed(new Environment.Branch(PathLoss.freeSpace(5.9e9), Shadowing.NONE), false),
                5000,
                new Network.Contention(AccessCategory.BEST_EFFORT, 1e5));
        Scenario scenario = new Scenario(
                1,
                1_000_000_000,
                Sampling.fixed(2),
                new Channel(provider, ChannelSettings.of(provider, Map.of(), 5.9e9, 0)),
                new Radio(
                        Rate.MBPS_6,
                        Decibels.toWatts(23),
                        Decibels.toWatts(-95),
                        ErrorModel.threshold(Decibels.toRatio(7)),
                        false),
                new Traffic(300, 100_000_000, false),
                network);
        EventQueue events = new EventQueue(0);
        Fleet fleet = new Fleet(events, network.mobility().open(1), scenario.endNanos());
        Recorder recorder = new Recorder(
                scenario,
                (nanos, tx, rx, metres, fading, snr, fate) -> {
                    fates.merge(tx + ">" + rx, fate, (first, later) -> first);
                    startMicros.put(tx, nanos / 1000);
                },
                false);
        Mac mac = new EdcaMac(
                scenario, 1, events, new Propagation(scenario, network, fleet, 1), new Decoder(scenario, 1), recorder);
        fleet.onEntry(vehicle -> {
            mac.enter(vehicle);
            Stream.of(sends)
                    .filter(send -> send[0] == vehicle.id().number())
                    .forEach(send -> events.at(1000 * send[1], EventQueue.Priority.SEND, () -> mac.send(vehicle)));
        });
        events.run(nanos -> {});
        Summary summary = new Summary(scenario);
        summary.add(recorder.finish());
        return summary;
    }

    private static long[] send(int vehicle, long micros) {
        return new long[] {vehicle, micros};
    }

    @ParameterizedTest
    @CsvSource({"VOICE, 58", "VIDEO, 71", "BEST_EFFORT, 110", "BACKGROUND, 149"})
    void aifsIsTheStandards(AccessCategory category, long micros) {
        assertThat(category.aifsNanos()).isEqualTo(1000 * micros);
    }

    /** The ends hear each other at 2.4 dB, so neither defers. The middle hears both at 8.4 dB, which leaves -0.6 dB. */
    @Test
    void hiddenTerminalsRuinEachOtherInTheMiddle() {
        run(new double[] {0, 1220, 2440}, send(0, 1000), send(2, 1447));
        assertThat(startMicros).containsEntry("0", 1000L).containsEntry("2", 1447L);
        assertThat(fates)
                .isEqualTo(Map.of("0>1", Fate.COLLISION, "2>1", Fate.BUSY, "0>2", Fate.WEAK, "2>0", Fate.WEAK));
    }

    @Test
    void hiddenTerminalsThatJustMissEachOtherBothGetThrough() {
        run(new double[] {0, 1220, 2440}, send(0, 1000), send(2, 1448));
        assertThat(fates).containsEntry("0>1", Fate.RECEIVED).containsEntry("2>1", Fate.RECEIVED);
    }

    /** At 200 m the first frame has 24.1 dB, and the hidden one's 3.1 dB leaves it 19.3 dB. */
    @Test
    void aStrongFrameSurvivesAHiddenOne() {
        run(new double[] {0, 200, 2440}, send(0, 1000), send(2, 1200));
        assertThat(fates).containsEntry("0>1", Fate.RECEIVED);
    }

    /** Two hidden frames of 2.5 dB each leave a 12.1 dB frame 7.7 dB alone, and 5.5 dB together. */
    @Test
    void interferenceFromSeveralSendersAddsUp() {

        run(new double[] {0, 800, 3200, 3201}, send(0, 1000), send(2, 1100));
        assertThat(fates).containsEntry("0>1", Fate.RECEIVED);
        fates.clear();
        run(new double[] {0, 800, 3200, 3201}, send(0, 1000), send(2, 1100), send(3, 1100));
        assertThat(fates).containsEntry("0>1", Fate.COLLISION);
    }

    @Test
    void aNeighbourWaitsForTheFrameThenAifsThenWholeSlots() {
        run(new double[] {0, 100}, send(0, 1000), send(1, 1200));
        assertThat(startMicros.get("1") - (1000 + 448 + 110))
                .isBetween(0L, 15 * 13L)
                .matches(wait -> wait % 13 == 0);
        assertThat(fates.values()).containsOnly(Fate.RECEIVED);
    }

    @Test
    void twoThatSendInTheSameInstantAreDeafToEachOther() {
        run(new double[] {0, 100, 50}, send(0, 1000), send(1, 1000));
        assertThat(fates)
                .isEqualTo(Map.of("0>1", Fate.BUSY, "1>0", Fate.BUSY, "0>2", Fate.COLLISION, "1>2", Fate.COLLISION));
    }

    /** Vehicle 1 is observed for 1200 us, of which the medium is busy for 200, and vehicle 0 for 1000 idle ones. */
    @Test
    void aWaitingMessageIsDroppedForTheNextAndBusyTimeIsCounted() {
        Summary summary = run(new double[] {0, 100}, send(0, 1000), send(1, 1100), send(1, 1200));
        assertThat(summary.count(Fate.DROPPED)).isEqualTo(1);
        assertThat(summary.count(Fate.RECEIVED)).isEqualTo(2);
        assertThat(summary.busyRatio().value()).isEqualTo(200 / 2200.0);
    }
}
