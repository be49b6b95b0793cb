package org.v2vfade.sim.mac;

import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.channel.Propagation;
import org.v2vfade.sim.event.EventQueue;
import org.v2vfade.sim.metrics.Fate;
import org.v2vfade.sim.metrics.Recorder;
import org.v2vfade.sim.mobility.Vehicle;

/** Every message goes out at once, and meets only noise. */
public final class IdealMac implements Mac {
    private final EventQueue events;
    private final Propagation propagation;
    private final Decoder decoder;
    private final Recorder recorder;
    private final double rangeMetres;
    private @Nullable Frame spare;

    public IdealMac(
            EventQueue events, Propagation propagation, Decoder decoder, Recorder recorder, double rangeMetres) {
        this.events = events;
        this.propagation = propagation;
        this.decoder = decoder;
        this.recorder = recorder;
        this.rangeMetres = rangeMetres;
    }

    @Override
    public void send(Vehicle sender) {
        Frame frame = spare == null ? new Frame(propagation, sender) : spare;
        spare = frame.radiate(sender, events.now(), rangeMetres);
        decoder.frame(sender.number(), events.now());
        for (int i = 0; i < frame.arrivals.size(); i++) {
            frame.fates[i] = frame.survivesNoise(decoder, i) ? Fate.RECEIVED : Fate.WEAK;
        }
        frame.record(recorder);
    }
}
