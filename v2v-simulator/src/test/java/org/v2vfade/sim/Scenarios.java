package org.v2vfade.sim;

import java.util.Map;
import java.util.stream.IntStream;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.sim.environment.Buildings;
import org.v2vfade.sim.environment.Environment;
import org.v2vfade.sim.environment.Shadowing;
import org.v2vfade.sim.environment.VehicleBlocking;
import org.v2vfade.sim.mobility.ListedVehicles;
import org.v2vfade.sim.mobility.Mobility;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.Route;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.sim.ofdm.Antennas;
import org.v2vfade.sim.ofdm.DelayProfile;
import org.v2vfade.sim.ofdm.Estimator;
import org.v2vfade.sim.ofdm.ReceiverModel;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.radio.ErrorModel;
import org.v2vfade.sim.radio.PathLoss;
import org.v2vfade.sim.radio.Rate;
import org.v2vfade.sim.scenario.AccessCategory;
import org.v2vfade.sim.scenario.Channel;
import org.v2vfade.sim.scenario.Classes;
import org.v2vfade.sim.scenario.Link;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Output;
import org.v2vfade.sim.scenario.Radio;
import org.v2vfade.sim.scenario.Sampling;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.sim.scenario.Thresholds;
import org.v2vfade.sim.scenario.Topology;
import org.v2vfade.sim.scenario.Traffic;
import org.v2vfade.sim.scenario.VehicleClass;

/** Scenarios of 10 s with the default radio, a threshold of 7 dB and a constant gain of 1. */
public final class Scenarios {
    public static final Thresholds DEFAULTS =
            new Thresholds(Decibels.toRatio(4), Double.POSITIVE_INFINITY, Decibels.toWatts(-85), Decibels.toWatts(-65));

    public long seed = 1;
    public long durationNanos = 10_000_000_000L;
    public Sampling sampling = Sampling.fixed(2);
    public ChannelModel model = (query, gain) -> gain.set(1, 0);
    public boolean timeCorrelated = true;
    public boolean frameFading;
    public Estimator estimator;
    public Antennas antennas = Antennas.ONE;
    public ErrorModel errorModel = ErrorModel.threshold(Decibels.toRatio(7));
    public Traffic traffic = new Traffic(300, 100_000_000, false, 1_000_000_000, 0);
    public Environment environment = everywhere(new Environment.Branch(PathLoss.freeSpace(5.9e9), Shadowing.NONE));

    private static Environment everywhere(Environment.Branch path) {
        return new Environment(path, path, VehicleBlocking.NONE, 0, Buildings.NONE, false);
    }

    /** Parked vehicles named 0, 1 and so on, along a line. */
    public static Mobility parked(double... places) {
        return driving(0, places);
    }

    public static Mobility driving(double speed, double... places) {
        return new ListedVehicles(IntStream.range(0, places.length)
                .mapToObj(i -> new Route(VehicleId.of("" + i), 0, new Position(places[i], 0, 0), 0).cruise(speed))
                .toList());
    }

    public static Network.Contention edca(Thresholds thresholds) {
        return new Network.Contention(1e5, 1e5, thresholds);
    }

    public Scenario link(double speed, double meanSnr) {
        return of(new Link(30, speed, 0, 0, meanSnr, Double.NaN, false, 1));
    }

    public Scenario network(Mobility mobility, double range, Network.Contention contention) {
        return of(new Network(
                mobility,
                environment,
                Classes.only(VehicleClass.usual(radio(), traffic, AccessCategory.BEST_EFFORT)),
                range,
                20,
                contention));
    }

    private Scenario of(Topology topology) {
        ChannelProvider provider = new Fixed("fixed", timeCorrelated, model);
        return new Scenario(
                seed,
                durationNanos,
                sampling,
                new Channel(provider, ChannelSettings.of(provider, Map.of(), 5.9e9, 0), DelayProfile.FLAT, Map.of()),
                radio(),
                traffic,
                topology,
                Output.USUAL);
    }

    private Radio radio() {
        return new Radio(
                Rate.MBPS_6,
                Decibels.toWatts(23),
                Decibels.toWatts(-95),
                estimator == null
                        ? ReceiverModel.table(errorModel, Rate.MBPS_6.airtimeNanos(traffic.frameBytes()), frameFading)
                        : ReceiverModel.ofdm(Rate.MBPS_6, traffic.frameBytes(), estimator),
                0,
                antennas,
                1);
    }

    private record Fixed(String name, boolean timeCorrelated, ChannelModel model) implements ChannelProvider {
        @Override
        public String description() {
            return "A test's model.";
        }

        @Override
        public int apiVersion() {
            return API_VERSION;
        }

        @Override
        public ChannelModel create(ChannelSettings settings) {
            return model;
        }
    }
}
