package org.v2vfade.sim.run;

import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.LongToDoubleFunction;
import org.v2vfade.sim.channel.LinkChannel;
import org.v2vfade.sim.event.EventQueue;
import org.v2vfade.sim.mac.FrameJudge;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.metrics.Recorder;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.sim.scenario.Link;
import org.v2vfade.sim.scenario.Scenario;

/** One transmitter that sends to one receiver. */
final class LinkRun implements TopologyRun {
    private static final VehicleId TX = new VehicleId("tx", 0);
    private static final VehicleId RX = new VehicleId("rx", 1);

    private final Scenario scenario;
    private final Link link;
    private final int number;
    private final EventQueue events;
    private final LinkChannel channel;

    LinkRun(Scenario scenario, Link link, int number, EventQueue events) {
        this.scenario = scenario;
        this.link = link;
        this.number = number;
        this.events = events;
        channel = new LinkChannel(scenario, link, number);
    }

    @Override
    public void run(Recorder recorder, LongConsumer clock) {
        long seed = scenario.replicationSeed(number);
        FrameJudge judge = new FrameJudge(scenario, seed);

        LongToDoubleFunction snrAt = this::snr;
        CamRules cam = scenario.traffic().cam() ? new CamRules(seed, TX.number(), link.txSpeed()) : null;
        PeriodicSender.start(events, seed, TX.number(), scenario.traffic().intervalNanos(), scenario.endNanos(), () -> {
            long now = events.now();
            if (cam == null || cam.due(new Position(link.txSpeed() * now / 1e9, 0, 0), link.txSpeed(), 0)) {
                double fading = channel.gain(now).power();
                double snr = link.meanSnr() * fading;
                judge.frame(TX.number(), now);
                Fate fate = judge.survivesNoise(RX.number(), snr, snrAt) ? Fate.RECEIVED : Fate.WEAK;
                recorder.packet(now, TX, RX, link.distanceMetres(), fading, snr, fate);
            }
            return true;
        });
        events.run(clock);
    }

    private double snr(long nanos) {
        return link.meanSnr() * channel.gain(nanos).power();
    }

    @Override
    public Optional<CloseUpRecorder.Probe> probe(VehicleId tx, VehicleId rx, long nanos) {
        return Optional.of(new CloseUpRecorder.Probe(link.txSpeed() + link.rxSpeed(), this::snr, List.of()));
    }

    @Override
    public List<Position> places(long nanos) {
        return List.of();
    }
}
