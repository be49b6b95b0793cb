package org.v2vfade.study.scenario;

import java.util.stream.Stream;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.radio.Rate;
import org.v2vfade.study.document.Dimension;
import org.v2vfade.study.document.Schema;
import org.v2vfade.study.document.ValueType;

/** The values that 802.11p restricts. */
final class FrameValues {
    static final ValueType<Rate> RATE = new ValueType<>(FrameValues::rate, Schema.ref(Dimension.RATE));
    static final ValueType<Integer> BYTES = new ValueType<>(FrameValues::bytes, Schema.ref(Dimension.SIZE));

    private FrameValues() {}

    private static int bytes(String text) {
        double bytes =
                Dimension.SIZE.between("1 B", Rate.MAX_FRAME_BYTES + " B").parse(text);
        if (Math.abs(bytes - Math.rint(bytes)) > 1e-9) {
            throw new IllegalArgumentException("must be a whole number of bytes, not " + BadInputException.quote(text));
        }
        return (int) Math.rint(bytes);
    }

    private static Rate rate(String text) {
        double wanted = Dimension.RATE.parse(text);
        return Stream.of(Rate.values())
                .filter(rate -> Math.abs(rate.bitsPerSecond() - wanted) < 1)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "must be 3, 4.5, 6, 9, 12, 18, 24 or 27 Mb/s, not " + BadInputException.quote(text)));
    }
}
