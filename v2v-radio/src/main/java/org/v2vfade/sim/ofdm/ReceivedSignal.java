package org.v2vfade.sim.ofdm;

import org.v2vfade.radio.random.Draws;

/** What reaches the receiver. Each symbol's noise is a hash of its own, so symbols can be worked out in any order. */
final class ReceivedSignal {
    static final long HALF_SYMBOL_NANOS = 3_200;

    /** Far above any frame, and its products still fit a float. */
    private static final double MAX_INTERFERENCE = 1e18;

    final TapSampler taps;

    /** The truth at the instant that was last heard. */
    final Spectrum response = new Spectrum();

    private final Spectrum[] turns;
    private final boolean firstIsPrompt;
    private long noiseKey;
    private double attenuation;
    private Interference interference = Interference.NONE;

    ReceivedSignal(DelayProfile profile, int instants) {
        taps = new TapSampler(profile, instants);
        firstIsPrompt = profile.lateness(0) == 0;
        turns = new Spectrum[profile.taps().size()];
        for (int tap = 0; tap < turns.length; tap++) {
            turns[tap] = new Spectrum();
            for (int i = 0; i < Subcarriers.ALL; i++) {
                turns[tap].re[i] = (float) StrictMath.cos(profile.angle(tap, Subcarriers.NUMBER[i]));
                turns[tap].im[i] = (float) StrictMath.sin(profile.angle(tap, Subcarriers.NUMBER[i]));
            }
        }
    }

    void disturb(long key, Interference others, double factor) {
        attenuation = factor;
        noiseKey = key;
        interference = others;
    }

    void hear(int instant, Transmitter.Symbol sent, Spectrum heard) {
        response.fill(firstIsPrompt ? taps.re[0][instant] : 0, firstIsPrompt ? taps.im[0][instant] : 0);
        for (int tap = firstIsPrompt ? 1 : 0; tap < turns.length; tap++) {
            response.add(taps.re[tap][instant], taps.im[tap][instant], turns[tap]);
        }
        long middle = TapSampler.nanos(instant);
        double others = interference.meanPower(middle - HALF_SYMBOL_NANOS, middle + HALF_SYMBOL_NANOS);
        if (!(others >= 0)) {
            throw new IllegalArgumentException("interference is a linear power, and cannot be " + others);
        }
        Noise.fill(Draws.key(noiseKey, instant), heard.re, heard.im);
        heard.hear((float) Math.sqrt(1 + Math.min(attenuation * others, MAX_INTERFERENCE)), response, sent.re, sent.im);
    }
}
