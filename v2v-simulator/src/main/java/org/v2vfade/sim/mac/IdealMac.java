package org.v2vfade.sim.mac;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.channel.Propagation;
import org.v2vfade.sim.event.EventQueue;
import org.v2vfade.sim.metrics.Recorder;
import org.v2vfade.sim.mobility.Vehicle;

/** Every message goes out at once, and meets only noise. */
final class IdealMac implements Mac {
    private final EventQueue events;
    private final Propagation propagation;
    private final List<FrameJudge> judges;
    private final Recorder recorder;
    private final double rangeMetres;
    private @Nullable Frame spare;

    IdealMac(
            EventQueue events,
            Propagation propagation,
            List<FrameJudge> judges,
            Recorder recorder,
            double rangeMetres) {
        this.events = events;
        this.propagation = propagation;
        this.judges = judges;
        this.recorder = recorder;
        this.rangeMetres = rangeMetres;
    }

    @Override
    public void send(Vehicle sender) {
        Frame frame = spare == null ? new Frame(propagation, sender) : spare;
        spare = frame.radiate(sender, events.now(), rangeMetres);
        FrameJudge judge = judges.get(sender.classIndex());
        judge.frame(sender.number(), events.now());
        for (int i = 0; i < frame.arrivals.size(); i++) {
            frame.fates[i] = judge.judge(frame.at(i));
        }
        frame.record(recorder);
    }
}
