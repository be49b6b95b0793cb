package org.v2vfade.sim.ofdm;

import java.util.stream.IntStream;

/** Which of the encoder's outputs A1 B1 A2 B2 and so on are sent. A place is an index into that sequence. */
enum Puncturing {
    HALF("11"),
    TWO_THIRDS("1110"),
    THREE_QUARTERS("111001");

    private final String pattern;

    Puncturing(String pattern) {
        this.pattern = pattern;
    }

    int period() {
        return pattern.length();
    }

    boolean keeps(int place) {
        return pattern.charAt(place % period()) == '1';
    }

    /** The places of the first bits that are sent. */
    int[] places(int count) {
        return IntStream.iterate(0, place -> place + 1)
                .filter(this::keeps)
                .limit(count)
                .toArray();
    }
}
