package org.v2vfade.sim.ofdm;

import java.util.Arrays;
import org.v2vfade.sim.radio.Rate;

/** The data symbols of one frame as a receiver meets them: their taps, their noise, and their channel estimates. */
final class Symbols {
    static final long SYMBOL_NANOS = 8_000;

    /** What smoothing by (0.15, 0.7, 0.15) leaves of an estimate's noise. */
    private static final double SMOOTHED_NOISE = 0.535;

    private static final long FIRST_NANOS = TapSampler.nanos(TapSampler.HEADER + 1);
    private static final long TRAINING_NANOS = (TapSampler.nanos(0) + TapSampler.nanos(1)) / 2;

    /** Beyond 300 dB the noise no longer matters, and must not vanish. */
    private static final double MAX_SNR = 1e30;

    final int count;

    final SymbolQuality quality;
    final TapCourse course;
    final FrameBound bound;

    private final long airtimeNanos;
    private final double perNano;

    private final int lag;
    private final double lastShare;

    /** An estimate's noise over that of each of its two measurements; 0 for a receiver that knows the channel. */
    private final double estimateShare;

    /** Dividing by a QAM symbol raises the noise by this on average. */
    private final double divisionNoise;

    /** By antenna. */
    private final SymbolNoise[] noises;

    /** How many of them differ in this frame. */
    private int distinct;

    private double unitNoise;

    Symbols(Rate rate, int frameBytes, Estimator estimator, DelayProfile profile, int antennas) {
        Mode mode = Mode.of(rate);
        airtimeNanos = rate.airtimeNanos(frameBytes);
        perNano = 1.0 / airtimeNanos;

        count = (int) ((airtimeNanos - FIRST_NANOS) / SYMBOL_NANOS) + 1;
        lastShare = (22 + 8.0 * frameBytes) / mode.dataBits - (count - 1);
        lag = estimator == Estimator.TRACKING ? ChannelEstimate.lag(mode) : count;
        estimateShare = estimator == Estimator.IDEAL ? 0 : SMOOTHED_NOISE / 4;
        divisionNoise = estimator == Estimator.TRACKING ? mode.meanInversePower() : 1;
        quality = new SymbolQuality(mode, estimator, profile, antennas);
        course = new TapCourse(profile, antennas, airtimeNanos);
        noises = new SymbolNoise[antennas];
        Arrays.setAll(noises, unused -> new SymbolNoise(count));
        double age = estimator == Estimator.IDEAL ? 0 : Math.min(1, (lag + 1.5) * SYMBOL_NANOS * perNano);
        bound = new FrameBound(profile, course, quality, age, 2 * estimateShare * divisionNoise);
    }

    /** A symbol before the first stands for the training. */
    static long nanos(int symbol) {
        return symbol < 0 ? TRAINING_NANOS : FIRST_NANOS + SYMBOL_NANOS * symbol;
    }

    /** The SNR is over all 64 subcarriers' width, and 52 carry the signal. */
    void listen(FrameChannel channel, double meanSnr) {
        if (!(meanSnr >= 0)) {
            throw new IllegalArgumentException("the SNR is a linear ratio, and cannot be " + meanSnr);
        }
        Antennas.check(channel, noises.length);
        channel.follow(course);

        unitNoise = Subcarriers.ALL / (64 * (meanSnr < MAX_SNR ? meanSnr : MAX_SNR));
    }

    /** How many symbols lie between two of the instants at which the taps were taken. */
    int stride() {
        return course.steps() == 0 ? count : (count + 5) / course.steps() + 1;
    }

    /** How many of the course's steps so many symbols last. */
    double steps(int symbols) {
        return symbols * (course.steps() * SYMBOL_NANOS * perNano);
    }

    /** Whether the {@link #bound} shows every symbol to have over a margin. */
    boolean clears(Interference interference, double margin) {
        double peak = 1;
        for (int antenna = 0; antenna < noises.length && !interference.isSilent(); antenna++) {
            peak = Math.max(peak, SymbolNoise.peak(interference.antenna(antenna), airtimeNanos));
        }
        return bound.clears(unitNoise * peak, margin);
    }

    /** The share of a symbol that is not padding. */
    double share(int symbol) {
        return symbol == count - 1 ? lastShare : 1;
    }

    /** The symbol that is nearest to a share of the frame. */
    int at(double share) {
        return Math.max(0, Math.min(count - 1, (int)
                ((share * (double) airtimeNanos - (double) FIRST_NANOS) / SYMBOL_NANOS + 0.5)));
    }

    /** Takes what else is on the air, for the calls below. */
    void disturb(Interference interference) {
        distinct = interference.isSilent() ? 1 : noises.length;
        for (int antenna = 0; antenna < distinct; antenna++) {
            noises[antenna].take(interference.antenna(antenna));
        }
    }

    /** The greatest noise that bears on the symbols between two, over the least. */
    double unevenness(int first, int last) {
        int from = lag == count ? first : first - lag - 1;
        double most = noises[0].unevenness(from, last);
        for (int antenna = 1; antenna < distinct; antenna++) {
            most = Math.max(most, noises[antenna].unevenness(from, last));
        }
        return most;
    }

    /** The last symbol that relies on the training alone has the oldest estimate. It is 0 unless that is before one. */
    int oldestBefore(int symbol) {
        return symbol > lag - 1 ? lag - 1 : 0;
    }

    /** From this symbol on, the estimate's age is steady. */
    int steadyFrom() {
        return lag + 1;
    }

    /** That of the two measurements which an estimate is made of, together. */
    private double measurementNoise(SymbolNoise noise, int newer) {
        return newer < 0
                ? 2 * noise.in(newer)
                : divisionNoise * noise.in(newer)
                        + (newer == 0 ? noise.in(-1) / 2 : divisionNoise * noise.in(newer - 1));
    }

    /** Turns {@link #quality} to a symbol. */
    void turnTo(int symbol) {
        int newer = symbol - lag;
        course.at(perNano * (double) nanos(symbol), quality.taps);
        course.at(
                perNano * (estimateShare == 0 ? (double) nanos(symbol) : (nanos(newer) + nanos(newer - 1)) / 2.0),
                quality.knownTaps);
        double ofSymbol = noises[0].in(symbol);
        double measured = measurementNoise(noises[0], newer);
        double weights = distinct > 1 ? quality.weight(0) : 0;
        for (int antenna = 1; antenna < distinct; antenna++) {
            double weight = quality.weight(antenna);
            weights += weight;
            ofSymbol += weight / weights * (noises[antenna].in(symbol) - ofSymbol);
            measured += weight / weights * (measurementNoise(noises[antenna], newer) - measured);
        }
        quality.setNoise(unitNoise * ofSymbol, unitNoise * estimateShare * measured);
    }
}
