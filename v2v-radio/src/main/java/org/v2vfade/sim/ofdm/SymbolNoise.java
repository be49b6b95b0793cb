package org.v2vfade.sim.ofdm;

import java.util.Arrays;

/** Noise and interference together, over the noise alone: in a frame's training, and in each of its data symbols. */
final class SymbolNoise {
    private static final long TRAINING_HALF_NANOS = 6_400;

    private final double[] data;
    private double training;
    private boolean even;

    SymbolNoise(int symbols) {
        data = new double[symbols];
    }

    /** The greatest, which is quicker to find. */
    static double peak(Interference interference, long airtimeNanos) {
        double peak = 1;
        for (long from = 0, to; from < airtimeNanos; from = to) {
            to = Math.min(airtimeNanos, interference.steadyUntil(from));
            double level = level(interference, from, to);
            peak = level > peak ? level : peak;
        }
        return peak;
    }

    private static double level(Interference interference, long fromNanos, long toNanos) {
        double others = interference.meanPower(fromNanos, toNanos);
        if (!(others >= 0)) {
            throw new IllegalArgumentException("interference is a linear power, and cannot be " + others);
        }
        return 1 + others;
    }

    void take(Interference interference) {
        long middle = Symbols.nanos(-1);
        training = level(interference, middle - TRAINING_HALF_NANOS, middle + TRAINING_HALF_NANOS);
        even = interference.steadyUntil(0) > Symbols.nanos(data.length - 1);
        for (int symbol = 0, end; symbol < data.length && !even; symbol = end) {
            long from = Symbols.nanos(symbol) - ReceivedSignal.HALF_SYMBOL_NANOS;
            long to = from + 2 * ReceivedSignal.HALF_SYMBOL_NANOS;
            long alike = (interference.steadyUntil(from) - to) / Symbols.SYMBOL_NANOS;
            end = symbol + 1 + (int) Math.max(0, Math.min(data.length - symbol - 1L, alike));
            Arrays.fill(data, symbol, end, level(interference, from, to));
        }
    }

    /** A symbol before the first stands for the training. */
    double in(int symbol) {
        return even || symbol < 0 ? training : data[symbol];
    }

    /** The greatest from one symbol to another, over the least. */
    double unevenness(int first, int last) {
        double least = in(first);
        double greatest = least;
        for (int symbol = Math.max(0, first); symbol <= last && !even; symbol++) {
            least = data[symbol] < least ? data[symbol] : least;
            greatest = data[symbol] > greatest ? data[symbol] : greatest;
        }
        return even ? 1 : greatest / least;
    }
}
