package org.v2vfade.sim.mac;

import java.util.List;
import org.v2vfade.sim.channel.Propagation;
import org.v2vfade.sim.event.EventQueue;
import org.v2vfade.sim.metrics.Recorder;
import org.v2vfade.sim.mobility.Vehicle;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Scenario;

/** Gets a vehicle's messages on to the air, and records what becomes of them. */
public interface Mac {
    /** EDCA if the network has contention, and otherwise the ideal MAC. */
    static Mac of(
            Scenario scenario,
            Network network,
            long seed,
            EventQueue events,
            Propagation propagation,
            Recorder recorder) {
        List<FrameJudge> judges = scenario.classes().stream()
                .map(sender -> new FrameJudge(scenario.as(sender), seed, recorder))
                .toList();
        return network.contention() == null
                ? new IdealMac(events, propagation, judges, recorder, network.countedMetres())
                : new EdcaMac(scenario, network.contention(), seed, events, propagation, judges, recorder);
    }

    /** Takes note of a vehicle that appears now. */
    default void enter(Vehicle vehicle) {}

    /** Takes a message that the vehicle generates now. */
    void send(Vehicle sender);

    /** Records what is left when the last event has run. */
    default void finish() {}
}
