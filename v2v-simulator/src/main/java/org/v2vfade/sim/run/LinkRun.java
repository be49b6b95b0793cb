package org.v2vfade.sim.run;

import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.DoubleStream;
import org.v2vfade.sim.channel.LinkChannel;
import org.v2vfade.sim.event.EventQueue;
import org.v2vfade.sim.mac.FrameJudge;
import org.v2vfade.sim.mac.Signal;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.metrics.Recorder;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.sim.ofdm.FrameChannel;
import org.v2vfade.sim.scenario.Link;
import org.v2vfade.sim.scenario.Scenario;

/** One transmitter that sends to one receiver. */
final class LinkRun extends Signal implements TopologyRun {
    private static final VehicleId TX = new VehicleId("tx", 0);
    private static final VehicleId RX = new VehicleId("rx", 1);

    private final Scenario scenario;
    private final Link link;
    private final int number;
    private final EventQueue events;
    private final LinkChannel channel;
    /** At each antenna, when the frame starts. */
    private final double[] powers;

    private double strongest;

    LinkRun(Scenario scenario, Link link, int number, EventQueue events) {
        this.scenario = scenario;
        this.link = link;
        this.number = number;
        this.events = events;
        channel = new LinkChannel(scenario, number);
        powers = new double[scenario.radio().antennas().count()];
    }

    @Override
    public void run(Recorder recorder, LongConsumer clock) {
        long seed = scenario.replicationSeed(number);
        FrameJudge judge = new FrameJudge(scenario, seed, recorder);

        CamRules cam = scenario.traffic().cam()
                ? new CamRules(seed, TX.number(), scenario.traffic().steadyIntervals(link.txSpeed()))
                : null;
        Runnable send = PeriodicSender.jittered(events, seed, TX.number(), scenario.traffic(), () -> {
            long now = events.now();
            double fading = fade(now);
            forgetTaps();
            judge.frame(TX.number(), now);
            Fate fate = judge.judge(this);
            recorder.packet(now, TX, RX, link.distanceMetres(), fading, link.meanSnr() * fading, fate);
        });
        PeriodicSender.start(events, seed, TX.number(), scenario.traffic().intervalNanos(), scenario.endNanos(), () -> {
            long now = events.now();
            if (cam == null || cam.due(new Position(link.txSpeed() * now / 1e9, 0, 0), link.txSpeed(), 0)) {
                send.run();
            }
            return true;
        });
        events.run(clock);
    }

    /** Returns the power gain after combining. */
    private double fade(long nanos) {
        double combined = 0;
        strongest = 0;
        for (int antenna = 0; antenna < powers.length; antenna++) {
            powers[antenna] = channel.power(antenna, nanos);
            combined = scenario.radio().antennas().combining().add(combined, powers[antenna]);
            strongest = powers[antenna] > strongest ? powers[antenna] : strongest;
        }
        return combined;
    }

    @Override
    public int antennas() {
        return powers.length;
    }

    @Override
    protected double sensedSnr() {
        return link.meanSnr() * strongest;
    }

    @Override
    protected long receiver() {
        return RX.number();
    }

    @Override
    protected double meanSnr() {
        return link.meanSnr();
    }

    @Override
    protected double power(int antenna, long nanos) {
        return nanos == 0 || !scenario.fadesWithinFrame()
                ? powers[antenna]
                : channel.power(antenna, events.now() + nanos);
    }

    @Override
    protected FrameChannel findTaps() {
        return channel.during(events.now());
    }

    @Override
    public Optional<CloseUpRecorder.Probe> probe(VehicleId tx, VehicleId rx, long nanos) {
        return Optional.of(new CloseUpRecorder.Probe(
                2 * channel.fadingSpeed((link.txSpeed() + link.rxSpeed()) / 2),
                at -> link.meanSnr() * channel.power(at),
                at -> DoubleStream.of(channel.spectrum(at))
                        .map(power -> link.meanSnr() * power)
                        .toArray(),
                List.of()));
    }

    @Override
    public List<Position> places(long nanos) {
        return List.of();
    }

    @Override
    public List<VehicleId> typicalLink(long nanos) {
        return List.of(TX, RX);
    }
}
