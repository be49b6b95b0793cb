package org.v2vfade.sim.ofdm;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.v2vfade.radio.random.Draws;
import org.v2vfade.sim.radio.Rate;

/**
 * An 802.11p receiver, bit by bit: coding, interleaving, mapping, the channel estimate, soft bits and a Viterbi
 * decoder. It works on subcarriers, with one value of the channel for each subcarrier and symbol. It leaves out
 * synchronisation, leakage between subcarriers, and echoes past the guard interval.
 *
 * <pre>{@code
 * OfdmReceiver receiver = new OfdmReceiver(Rate.MBPS_6, 300, Estimator.PILOT, channel.profile());
 * boolean received = receiver.receives(channel.during(query), meanSnr, random.nextLong());
 * }</pre>
 *
 * <p>A decision depends on the arguments alone, on any JVM. An object is not thread-safe, so keep one for each thread.
 */
public final class OfdmReceiver implements Receiver {
    /**
     * 120 dB, at which a float still resolves the noise. A stronger frame is turned down to this, with its
     * interference.
     */
    private static final double MAX_SNR = 1e12;

    private static final int HEADER_BITS = 18;
    private static final int SERVICE_BITS = 16;

    private final Estimator estimator;
    private final Transmitter header;
    private final Transmitter data;
    /** By antenna. */
    private final ReceivedSignal[] received;

    private final ChannelEstimate[] estimates;
    private final SoftBits headerBits;
    private final SoftBits dataBits;
    private final ViterbiDecision headerDecision;
    private final ViterbiDecision dataDecision;

    /** With so many wrong bits in a symbol, it pays to look for an error there at once. */
    private final int suspicious;

    private long noiseKey;
    private double attenuation;
    private float scale = Float.NaN;

    /**
     * Makes a receiver with one antenna, for frames of one kind.
     *
     * @param rate of the data
     * @param frameBytes from 1 to 4095
     * @param estimator how it learns the channel
     * @param profile the delays and powers of the taps that it will be given
     */
    public OfdmReceiver(Rate rate, int frameBytes, Estimator estimator, DelayProfile profile) {
        this(rate, frameBytes, estimator, profile, 1);
    }

    /** Each antenna has its own noise, interference and channel estimate. */
    OfdmReceiver(Rate rate, int frameBytes, Estimator estimator, DelayProfile profile, int antennas) {
        if (frameBytes < 1 || frameBytes > Rate.MAX_FRAME_BYTES) {
            throw new IllegalArgumentException(
                    "a frame has 1 to " + Rate.MAX_FRAME_BYTES + " bytes, not " + frameBytes);
        }
        this.estimator = estimator;
        header = new Transmitter(Mode.of(Rate.MBPS_3), HEADER_BITS);
        data = new Transmitter(Mode.of(rate), SERVICE_BITS + 8 * frameBytes);
        received = new ReceivedSignal[antennas];
        Arrays.setAll(received, unused -> new ReceivedSignal(profile, TapSampler.HEADER + 1 + data.symbols));
        estimates = new ChannelEstimate[antennas];
        Arrays.setAll(estimates, antenna -> new ChannelEstimate(received[antenna], data));
        headerBits = new SoftBits(header);
        dataBits = new SoftBits(data);
        headerDecision = new ViterbiDecision(header, headerBits);
        dataDecision = new ViterbiDecision(data, dataBits);
        suspicious = (data.mode.slots - data.mode.dataBits) / 3;
    }

    @Override
    public void listen(FrameChannel channel, double meanSnr, long payloadSeed, long noiseSeed) {
        if (!(meanSnr >= 0)) {
            throw new IllegalArgumentException("the SNR is a linear ratio, and cannot be " + meanSnr);
        }
        Antennas.check(channel, received.length);
        long payload = Draws.ofSeed(payloadSeed, Draws.PAYLOAD);
        header.send(Draws.key(payload, 0));
        data.send(Draws.key(payload, 1));
        noiseKey = Draws.ofSeed(noiseSeed, Draws.RECEPTION);
        double power = 0;
        for (int antenna = 0; antenna < received.length; antenna++) {
            received[antenna].taps.sample(channel.antenna(antenna), Math.min(meanSnr, MAX_SNR));
            power += 2 + received[antenna].taps.meanPower();
        }
        attenuation = Math.max(Double.MIN_NORMAL, Math.min(1, MAX_SNR / meanSnr));
        scale = (float) (SoftBits.TYPICAL / power);
    }

    @Override
    public boolean decodes(Interference interference) {
        return decodes(estimator, interference);
    }

    @Override
    public boolean decodesIdeally(Interference interference) {
        return decodes(Estimator.IDEAL, interference);
    }

    /**
     * Decides the frame that was last taken in. Its noise stays the same, so several calls can tell why it was lost.
     *
     * @param with how the channel is learnt, in place of this receiver's own way
     * @param interference what else is on the air
     * @return whether the header and the data both decode with no error
     */
    public boolean decodes(Estimator with, Interference interference) {
        start(with, interference);
        // From the end, where an estimate is most out of date, so that a lost frame is soon known to be.
        int skip = 0;
        for (int symbol = data.symbols - 1; symbol >= 0; symbol--) {
            if (hearData(symbol) >= suspicious && symbol < data.symbols - skip) {
                int first = symbol * data.mode.dataBits;
                if (dataDecision.errsWithin(first, first + data.mode.dataBits + 24)) {
                    return false;
                }
                skip = data.symbols - symbol + 1;
            }
        }
        hearHeader();
        return headerDecision.decodes() && dataDecision.decodes();
    }

    /** Returns how many of the symbol's bits are wrong. */
    private int hearData(int symbol) {
        for (ChannelEstimate estimate : estimates) {
            estimate.hearData(symbol);
        }
        return dataBits.add(symbol, estimates, scale);
    }

    private void hearHeader() {
        for (ChannelEstimate estimate : estimates) {
            estimate.hearHeader(header.symbol(0));
        }
        headerBits.add(0, estimates, scale);
    }

    private void start(Estimator with, Interference interference) {
        if (Float.isNaN(scale)) {
            throw new IllegalStateException("call listen first");
        }
        for (int antenna = 0; antenna < received.length; antenna++) {
            received[antenna].disturb(
                    antenna == 0 ? noiseKey : Draws.key(noiseKey, -1L - antenna),
                    interference.antenna(antenna),
                    attenuation);
            estimates[antenna].train(with);
        }
        headerBits.wrongCount = 0;
        dataBits.wrongCount = 0;
    }

    /**
     * The encoder's input and the costs of the header and of the data, whole, for a plain decoder to be held against.
     */
    List<Map.Entry<Transmitter, int[]>> softBits(Estimator with) {
        start(with, Interference.NONE);
        hearHeader();
        for (int symbol = 0; symbol < data.symbols; symbol++) {
            hearData(symbol);
        }
        return List.of(Map.entry(header, headerBits.costs), Map.entry(data, dataBits.costs));
    }
}
