package org.v2vfade.sim.metrics;

import java.util.ArrayList;
import java.util.List;
import org.v2vfade.sim.mobility.VehicleId;
import org.v2vfade.sim.scenario.Scenario;

/** A run of packets on one directed link, for a report to show. It has no packets if none was asked for or sent. */
public record Excerpt(String tx, String rx, List<Packet> packets) {
    public static final Excerpt NONE = new Excerpt("", "", List.of());

    /** The SNR is linear, and leaves out interference. */
    public record Packet(long nanos, double snr, Fate fate) {}

    /** Looks for a link that a fade has just hit, preferably once the run is under way. */
    static final class Finder {
        private static final int PACKETS = 60;
        private static final long LONGEST_WAIT_NANOS = 60_000_000_000L;
        private static final double HEALTHY_SNR = 10;

        private final long underWayNanos;
        private final List<Packet> packets = new ArrayList<>();
        private VehicleId tx = new VehicleId("", -1);
        private VehicleId rx = tx;
        private int bestRank = -1;

        Finder(Scenario scenario) {
            underWayNanos = scenario.startNanos() + Math.min(scenario.durationNanos() / 3, LONGEST_WAIT_NANOS);
        }

        void see(long nanos, VehicleId from, VehicleId to, double fading, double snr, Fate fate) {
            int rank = (fate != Fate.WEAK ? 0 : snr >= HEALTHY_SNR * fading ? 4 : 2) + (nanos >= underWayNanos ? 1 : 0);
            if (rank > bestRank) {
                bestRank = rank;
                tx = from;
                rx = to;
                packets.clear();
            }
            if (from.number() == tx.number() && to.number() == rx.number() && packets.size() < PACKETS) {
                packets.add(new Packet(nanos, snr, fate));
            }
        }

        Excerpt found() {
            return new Excerpt(tx.name(), rx.name(), List.copyOf(packets));
        }
    }
}
