package org.v2vfade.sim.ofdm;

import java.util.BitSet;
import java.util.stream.Stream;

/** Hears a frame's symbols, and gives the estimate of the channel that a receiver has for each. */
final class ChannelEstimate {
    /** The training symbols' signs make no difference, as the receiver divides by them. */
    private static final Transmitter.Symbol TRAINING = new Transmitter.Symbol(0);

    /** The decoder's feedback comes after so many bits. */
    private static final int FEEDBACK_BITS = 96;

    /** The symbol that was last asked for, and the estimate before it is turned by the cosine and the sine. */
    Spectrum heard;

    Spectrum estimate;
    float cos;
    float sin;

    private final ReceivedSignal received;
    private final Transmitter data;
    private final int lag;
    private final Spectrum latest = new Spectrum();
    private final Spectrum trainingMean = new Spectrum();
    private final Spectrum trained = new Spectrum();
    private final Spectrum raw = new Spectrum();
    private final Spectrum tracked = new Spectrum();
    private Estimator estimator = Estimator.PILOT;

    /** For tracking: each data symbol as it was heard, and over what was sent. */
    private Spectrum[] kept = new Spectrum[0];

    private Spectrum[] measured = kept;
    private final BitSet isKept = new BitSet();

    ChannelEstimate(ReceivedSignal received, Transmitter data) {
        this.received = received;
        this.data = data;
        lag = lag(data.mode);
        heard = latest;
        estimate = trained;
    }

    /** Tracking takes its estimate from the symbol so far back, and from the one before that. */
    static int lag(Mode mode) {
        return (FEEDBACK_BITS + mode.dataBits - 1) / mode.dataBits + 1;
    }

    /** Starts a frame. */
    void train(Estimator kind) {
        estimator = kind;
        isKept.clear();
        if (kind == Estimator.TRACKING && kept.length == 0) {
            kept = Stream.generate(Spectrum::new).limit(data.symbols).toArray(Spectrum[]::new);
            measured = Stream.generate(Spectrum::new).limit(data.symbols).toArray(Spectrum[]::new);
        }
        if (kind != Estimator.IDEAL) {
            received.hear(0, TRAINING, latest);
            received.hear(1, TRAINING, raw);
            trainingMean.mean(latest, raw);
            trained.smooth(trainingMean);
        }
    }

    void hearHeader(Transmitter.Symbol sent) {
        hear(TapSampler.HEADER, sent);
    }

    void hearData(int symbol) {
        if (estimator != Estimator.TRACKING) {
            hear(TapSampler.HEADER + 1 + symbol, data.symbol(symbol));
            return;
        }
        measurement(symbol);
        raw.mean(measurement(symbol - lag), measurement(symbol - lag - 1));
        tracked.smooth(raw);
        heard = kept[symbol];
        turn(tracked);
    }

    private void hear(int instant, Transmitter.Symbol sent) {
        heard = latest;
        received.hear(instant, sent, heard);
        if (estimator == Estimator.IDEAL) {
            estimate = received.response;
            cos = 1;
            sin = 0;
        } else {
            turn(trained);
        }
    }

    /** What was sent stands for the decoder's feedback: if that were wrong, the frame would be lost already. */
    private Spectrum measurement(int symbol) {
        if (symbol < 0) {
            return trainingMean;
        }
        if (!isKept.get(symbol)) {
            isKept.set(symbol);
            Transmitter.Symbol sent = data.symbol(symbol);
            received.hear(TapSampler.HEADER + 1 + symbol, sent, kept[symbol]);
            measured[symbol].divide(kept[symbol], sent.re, sent.im);
        }
        return measured[symbol];
    }

    /** Takes an estimate, and the pilots' common phase against it. */
    private void turn(Spectrum chosen) {
        estimate = chosen;
        double x = 1e-30;
        double y = 0;
        for (int i = Subcarriers.DATA; i < Subcarriers.ALL; i++) {
            x += heard.re[i] * chosen.re[i] + heard.im[i] * chosen.im[i];
            y += heard.im[i] * chosen.re[i] - heard.re[i] * chosen.im[i];
        }
        double inverse = 1 / Math.sqrt(x * x + y * y);
        cos = (float) (x * inverse);
        sin = (float) (y * inverse);
    }
}
