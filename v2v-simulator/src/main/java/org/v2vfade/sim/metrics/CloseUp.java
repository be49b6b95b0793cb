package org.v2vfade.sim.metrics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.v2vfade.sim.mobility.Position;

/**
 * A run of packets on one directed link, with the fading around the first of them and the vehicles at that instant.
 *
 * @param curve the link's SNR over a few dozen fades; empty for a model that has no course in time
 * @param spectra from the first packet on; empty unless the receiver works on subcarriers
 * @param scene null in results of formats 1 and 2, which kept only the packets
 */
public record CloseUp(
        String tx,
        String rx,
        List<Packet> packets,
        List<Sample> curve,
        List<Spectrum> spectra,
        @Nullable Scene scene) {
    public static final CloseUp NONE = new CloseUp("", "", List.of(), List.of(), List.of(), null);

    /** The SNR is linear, and leaves out interference. */
    public record Packet(long nanos, double snr, Fate fate) {}

    /** A link's linear SNR at an instant. */
    public record Sample(long nanos, double snr) {}

    /** The linear SNR at an instant on the subcarriers from -26 to 26. */
    public record Spectrum(long nanos, List<Double> snr) {}

    /**
     * Where a network's vehicles were. A link has no places.
     *
     * @param present how many vehicles there were
     * @param places those of up to 2,000 of them
     * @param ends those of the link's two
     * @param listed those of up to 2,000 units that the scenario lists; empty before format 5
     */
    public record Scene(long nanos, int present, List<Position> places, List<Position> ends, List<Position> listed) {}
}
