package org.v2vfade.sim.ofdm;

/**
 * Decides frames of one rate and size. A decision depends on the arguments alone. An object is not thread-safe, so get
 * one for each thread from a {@link ReceiverModel}.
 */
public interface Receiver {
    /**
     * Takes a frame in, for {@link #decodes} to decide once or several times.
     *
     * @param channel the link's taps during the frame. It must stay as it is until the last decision
     * @param meanSnr before fading, linear, and over the whole 10 MHz
     * @param payloadSeed the same for all receivers of a broadcast
     * @param noiseSeed a random number, and another for each frame and receiver
     */
    void listen(FrameChannel channel, double meanSnr, long payloadSeed, long noiseSeed);

    /**
     * Decides the frame that was last taken in. Its luck stays the same, so several calls can tell why it was lost.
     *
     * @param interference what else is on the air
     * @return whether it is decoded
     */
    boolean decodes(Interference interference);

    /**
     * Decides that frame as a receiver would that knew the channel. Only some
     * {@linkplain ReceiverModel#comparesWithIdeal models} tell the two apart.
     *
     * @param interference what else is on the air
     * @return whether it is decoded
     */
    default boolean decodesIdeally(Interference interference) {
        return decodes(interference);
    }

    /**
     * Decides a frame on an empty channel.
     *
     * @param channel the link's taps during the frame
     * @param meanSnr before fading, linear, and over the whole 10 MHz
     * @param seed a random number, and another for each frame and receiver
     * @return whether it is decoded
     */
    default boolean receives(FrameChannel channel, double meanSnr, long seed) {
        listen(channel, meanSnr, seed, seed);
        return decodes(Interference.NONE);
    }
}
