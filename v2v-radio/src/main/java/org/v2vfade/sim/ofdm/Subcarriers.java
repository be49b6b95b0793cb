package org.v2vfade.sim.ofdm;

import java.util.stream.IntStream;

/** The 52 subcarriers. Arrays over them hold the 48 for data first, from the lowest up, and then the four pilots. */
final class Subcarriers {
    static final int DATA = 48;
    static final int ALL = 52;
    static final double SPACING_HZ = 156_250;

    /** Each one's number, from -26 to 26 without 0. */
    static final int[] NUMBER = IntStream.concat(
                    IntStream.rangeClosed(-26, 26).filter(i -> i != 0 && Math.abs(i) != 7 && Math.abs(i) != 21),
                    IntStream.of(-21, -7, 7, 21))
            .toArray();

    /** Each one's neighbours. At the band's edges and beside 0, it stands in for the missing one. */
    static final int[] BELOW = neighbours(-1);

    static final int[] ABOVE = neighbours(1);

    private Subcarriers() {}

    private static int[] neighbours(int step) {
        return IntStream.range(0, ALL)
                .map(i -> IntStream.range(0, ALL)
                        .filter(other -> NUMBER[other] == NUMBER[i] + step)
                        .findFirst()
                        .orElse(i))
                .toArray();
    }
}
