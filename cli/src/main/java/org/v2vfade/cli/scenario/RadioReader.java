package org.v2vfade.cli.scenario;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.v2vfade.cli.document.Dimension;
import org.v2vfade.cli.document.Section;
import org.v2vfade.cli.document.Values;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.radio.ErrorModel;
import org.v2vfade.sim.radio.Rate;
import org.v2vfade.sim.scenario.Radio;
import org.v2vfade.sim.scenario.Traffic;

/** Reads {@code radio} and {@code traffic}. */
final class RadioReader {
    static final Function<String, Double> POWER = Dimension.POWER.between("-200 dBm", "100 dBm");
    static final Function<String, Double> RATIO = Dimension.RATIO.between("-200 dB", "200 dB");

    private static final String TX_POWER = "23 dBm";
    private static final String NOISE = "-95 dBm";

    private RadioReader() {}

    /** Whether the power over the noise differs from the defaults'. */
    static boolean changesBudget(Radio radio) {
        return Math.abs(radio.budget() * POWER.apply(NOISE) / POWER.apply(TX_POWER) - 1) > 1e-3;
    }

    static Traffic traffic(Section section) {
        int bytes = section.get("size", "300 B", RadioReader::bytes);
        return section.get(
                "interval",
                "100 ms",
                text -> text.equalsIgnoreCase("cam")
                        ? Traffic.cam(bytes)
                        : new Traffic(bytes, Values.PERIOD.apply(text), false));
    }

    static Radio radio(Section section, Traffic traffic) {
        Rate rate = section.get("rate", "6 Mb/s", RadioReader::rate);
        double txWatts = section.get("tx-power", TX_POWER, POWER);
        double noiseWatts = section.get("noise", NOISE, POWER);
        boolean nist = section.get("error-model", "nist", Values.oneOf(List.of("nist", "threshold")))
                .equals("nist");
        // Read even under nist, so that a sweep of the error model can share one section.
        double threshold = nist && !section.has("threshold") ? 1 : section.get("threshold", "7 dB", RATIO);
        if (!section.has("error-model")) {
            section.refuse("'error-model: threshold'", "threshold");
        }
        return new Radio(
                rate,
                txWatts,
                noiseWatts,
                nist ? ErrorModel.nist(rate, traffic.frameBytes()) : ErrorModel.threshold(threshold),
                section.get("frame-fading", "false", Values::flag));
    }

    private static int bytes(String text) {
        double bytes =
                Dimension.SIZE.between("1 B", Rate.MAX_FRAME_BYTES + " B").apply(text);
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
