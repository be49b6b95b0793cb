package org.v2vfade.sim.radio;

/** The eight rates of IEEE 802.11p in a 10 MHz channel. */
public enum Rate {
    /** BPSK, code rate 1/2. */
    MBPS_3(24),
    /** BPSK, code rate 3/4. */
    MBPS_4_5(36),
    /** QPSK, code rate 1/2. */
    MBPS_6(48),
    /** QPSK, code rate 3/4. */
    MBPS_9(72),
    /** 16-QAM, code rate 1/2. */
    MBPS_12(96),
    /** 16-QAM, code rate 3/4. */
    MBPS_18(144),
    /** 64-QAM, code rate 2/3. */
    MBPS_24(192),
    /** 64-QAM, code rate 3/4. */
    MBPS_27(216);

    /** The longest frame that the header's length field can announce. */
    public static final int MAX_FRAME_BYTES = 4095;

    static final long PREAMBLE_NANOS = 32_000;
    static final long SYMBOL_NANOS = 8_000;
    private static final int SERVICE_AND_TAIL_BITS = 16 + 6;

    private final int bitsPerSymbol;

    Rate(int bitsPerSymbol) {
        this.bitsPerSymbol = bitsPerSymbol;
    }

    /** {@return the data rate} */
    public double bitsPerSecond() {
        return bitsPerSymbol * (1e9 / SYMBOL_NANOS);
    }

    /** {@return how long a frame of so many bytes is on the air: the preamble, a header symbol, and whole symbols} */
    public long airtimeNanos(int frameBytes) {
        if (frameBytes < 1 || frameBytes > MAX_FRAME_BYTES) {
            throw new IllegalArgumentException("a frame has 1 to " + MAX_FRAME_BYTES + " bytes, not " + frameBytes);
        }
        int symbols = (SERVICE_AND_TAIL_BITS + 8 * frameBytes + bitsPerSymbol - 1) / bitsPerSymbol;
        return PREAMBLE_NANOS + (1 + symbols) * SYMBOL_NANOS;
    }
}
