package org.v2vfade.sim.mac;

import org.v2vfade.sim.channel.Arrivals;
import org.v2vfade.sim.channel.Propagation;
import org.v2vfade.sim.event.EventQueue;
import org.v2vfade.sim.metrics.Recorder;
import org.v2vfade.sim.mobility.Vehicle;
import org.v2vfade.sim.mobility.VehicleId;

/** Every message goes out at once, and meets only noise. */
public final class IdealMac implements Mac {
    private final EventQueue events;
    private final Propagation propagation;
    private final Decoder decoder;
    private final Recorder recorder;
    private final double rangeMetres;
    private final Arrivals arrivals = new Arrivals();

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
        long now = events.now();
        propagation.radiate(sender, now, rangeMetres, arrivals);
        long frame = decoder.frameKey(sender.id().number(), now);
        for (int i = 0; i < arrivals.size(); i++) {
            VehicleId receiver = arrivals.receiver(i).id();
            boolean received = decoder.receives(frame, receiver.number(), arrivals.snr(i));
            recorder.attempt(
                    now, sender.id(), receiver, arrivals.metres(i), arrivals.fading(i), arrivals.snr(i), received);
        }
    }
}
