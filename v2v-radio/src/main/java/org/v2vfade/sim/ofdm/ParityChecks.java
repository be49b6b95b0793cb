package org.v2vfade.sim.ofdm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Light parity checks among the bits that are sent: every codeword has an even number of ones in each. Immutable. */
final class ParityChecks {
    private static final Map<Puncturing, ParityChecks> ALL = new ConcurrentHashMap<>();
    private static final int LONGEST_FACTOR = 18;
    private static final int CHECKS_PER_BIT = 16;

    private final int period;

    /**
     * For a place within the period, some checks that hold it, the lightest first: where their other bits are from it.
     */
    private final int[][][] others;

    /** A times the second generator equals B times the first, and so it does for any multiple of the two. */
    private ParityChecks(Puncturing puncturing) {
        period = puncturing.period();
        List<List<int[]>> found =
                Stream.<List<int[]>>generate(ArrayList::new).limit(period).toList();
        for (int phase = 0; phase < period / 2; phase++) {
            long lostA = 0;
            long lostB = 0;
            for (int back = 0; back < Integer.SIZE; back++) {
                lostA |= puncturing.keeps(place(phase, back)) ? 0 : 1L << back;
                lostB |= puncturing.keeps(place(phase, back) + 1) ? 0 : 1L << back;
            }
            // Without puncturing, the short factors give the lightest checks.
            for (long factor = 1; factor < 1 << (period == 2 ? 6 : LONGEST_FACTOR); factor += 2) {
                long onA = ConvolutionalCode.second(factor, 0);
                long onB = ConvolutionalCode.first(factor, 0);
                if (((onA & lostA) | (onB & lostB)) == 0) {
                    int[] places = places(phase, onA, onB);
                    for (int own : places) {
                        found.get(own % period)
                                .add(IntStream.of(places)
                                        .filter(place -> place != own)
                                        .map(place -> place - own)
                                        .toArray());
                    }
                }
            }
        }
        others = found.stream()
                .map(checks -> checks.stream()
                        .sorted(Comparator.comparingInt(check -> check.length))
                        .limit(CHECKS_PER_BIT)
                        .toArray(int[][]::new))
                .toArray(int[][][]::new);
    }

    static ParityChecks of(Puncturing puncturing) {
        return ALL.computeIfAbsent(puncturing, ParityChecks::new);
    }

    /** Of output A, some steps before one that is far enough from the start, and at a phase of the pattern. */
    private static int place(int phase, int back) {
        return 2 * (36 + phase - back);
    }

    private static int[] places(int phase, long onA, long onB) {
        return IntStream.range(0, Long.SIZE)
                .filter(i -> (((i % 2 == 0 ? onA : onB) >>> (i / 2)) & 1) == 1)
                .map(i -> place(phase, i / 2) + i % 2)
                .toArray();
    }

    int[][] around(int place) {
        return others[place % period];
    }
}
