package org.v2vfade.sim.metrics;

/** Hears of every attempt. */
public interface PacketLog {
    /** One packet at one receiver. The fading and the SNR are linear; the distance is NaN if the link has none. */
    void attempt(long nanos, String tx, String rx, double metres, double fading, double snr, Fate fate);
}
