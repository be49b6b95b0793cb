package org.v2vfade.cli.scenario;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.cli.document.Dimension;
import org.v2vfade.cli.document.Section;
import org.v2vfade.cli.document.Values;
import org.v2vfade.sim.environment.Environment;
import org.v2vfade.sim.scenario.AccessCategory;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Radio;
import org.v2vfade.sim.scenario.Thresholds;

/** Reads {@code network.mac}, and the keys that go with {@code edca}. */
final class ContentionReader {
    private static final List<String> CATEGORIES = List.of("voice", "video", "best-effort", "background");
    private static final String[] KEYS = {
        "access-category", "interference-floor", "capture", "lock-threshold", "sense-threshold", "energy-threshold"
    };
    private static final Function<String, Double> SINR = Dimension.RATIO.between("-30 dB", "100 dB");

    private ContentionReader() {}

    /** The keys are read under {@code mac: ideal} too, so that a sweep of the MAC can share one section. */
    static Network.@Nullable Contention read(Section section, Radio radio, Environment environment, double range) {
        boolean edca = section.get("mac", "ideal", Values.oneOf(List.of("ideal", "edca")))
                .equals("edca");
        if (!section.has("mac")) {
            section.refuse("'mac: edca'", KEYS);
        }
        if (!edca && Stream.of(KEYS).noneMatch(section::has)) {
            return null;
        }
        String category = section.get("access-category", "best-effort", Values.oneOf(CATEGORIES));
        double floor = section.get("interference-floor", "-20 dB", Dimension.RATIO.between("-200 dB", "0 dB"));
        double capture = section.get(
                "capture",
                "off",
                text -> text.matches("(?i)off|false|no|none") ? Double.POSITIVE_INFINITY : SINR.apply(text));
        Thresholds thresholds = new Thresholds(
                section.get("lock-threshold", "4 dB", SINR),
                capture,
                section.get("sense-threshold", "-85 dBm", RadioReader.POWER),
                section.get("energy-threshold", "-65 dBm", RadioReader.POWER));
        // Where a radio acts on less than the noise, the floor counts from that level instead.
        double leastWatts = floor
                * DoubleStream.of(
                                radio.noiseWatts(),
                                radio.noiseWatts() * thresholds.lockSinr(),
                                thresholds.senseWatts(),
                                thresholds.energyWatts(),
                                Thresholds.ETSI_WATTS)
                        .min()
                        .orElseThrow();
        double reach = Math.max(range, environment.reachMetres(leastWatts / radio.txWatts()));
        return edca
                ? new Network.Contention(
                        AccessCategory.valueOf(category.toUpperCase(Locale.ROOT).replace('-', '_')), reach, thresholds)
                : null;
    }
}
