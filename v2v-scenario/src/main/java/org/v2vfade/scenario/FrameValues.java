package org.v2vfade.scenario;

import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.v2vfade.scenario.document.Schema;
import org.v2vfade.scenario.document.ValueType;
import org.v2vfade.scenario.document.Values;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Dimension;
import org.v2vfade.sim.ofdm.DelayProfile;
import org.v2vfade.sim.radio.Rate;

/** The values that describe frames and their timing. */
final class FrameValues {
    static final ValueType<Rate> RATE = new ValueType<>(FrameValues::rate, Schema.ref(Dimension.RATE));
    static final ValueType<Integer> BYTES = new ValueType<>(FrameValues::bytes, Schema.ref(Dimension.SIZE));

    static final ValueType<Double> DELAY = new ValueType<>(FrameValues::delay, Schema.ref(Dimension.TIME));

    /** A time or a share, as nanoseconds for an interval. */
    static final ValueType<LongUnaryOperator> JITTER =
            new ValueType<>(FrameValues::jitter, Schema.ref(Dimension.TIME).or(Schema.ref(Dimension.SHARE)));

    private FrameValues() {}

    private static LongUnaryOperator jitter(String text) {
        if (text.endsWith("%")) {
            double share = Values.quantity(Dimension.SHARE, "0 %", "100 %").parse(text);
            return interval -> Math.round(share * interval);
        }
        long nanos = text.equals("0") ? 0 : Values.INSTANT.parse(text);
        return interval -> nanos;
    }

    private static double delay(String text) {
        double seconds = Dimension.TIME.parse(text);
        if (seconds < 0) {
            throw new IllegalArgumentException("must not be negative, but is " + BadInputException.quote(text));
        }
        if (seconds > DelayProfile.MAX_DELAY_SECONDS * (1 + 1e-12)) {
            throw new IllegalArgumentException(
                    "is " + BadInputException.quote(text)
                            + ", past the guard interval of 1.6 us. Such an echo would leak into the next symbol, which the receiver leaves out");
        }
        return seconds;
    }

    private static int bytes(String text) {
        double bytes = Values.quantity(Dimension.SIZE, "1 B", Rate.MAX_FRAME_BYTES + " B")
                .parse(text);
        if (Math.abs(bytes - Math.rint(bytes)) > 1e-9) {
            throw Values.mustBe("a whole number of bytes", text);
        }
        return (int) Math.rint(bytes);
    }

    private static Rate rate(String text) {
        double wanted = Dimension.RATE.parse(text);
        return Stream.of(Rate.values())
                .filter(rate -> Math.abs(rate.bitsPerSecond() - wanted) < 1)
                .findFirst()
                .orElseThrow(() -> Values.mustBe("3, 4.5, 6, 9, 12, 18, 24 or 27 Mb/s", text));
    }
}
