package org.v2vfade.sim.ofdm;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.v2vfade.sim.ofdm.DelayProfile.Tap;
import org.v2vfade.sim.radio.Decibels;

/** The built-in delay profiles. The C library's table is written from them. */
final class NamedProfiles {
    static final Map<String, DelayProfile> ALL = new LinkedHashMap<>();

    // Kahn's, of the Car 2 Car consortium: nanoseconds, decibels and hertz.
    static {
        standard("rural-los", new int[][] {{0, 0, 0}, {83, -14, 492}, {183, -17, -295}});
        standard("urban-los", new int[][] {{0, 0, 0}, {117, -8, 236}, {183, -10, -157}, {333, -15, 492}});
        standard("crossing-nlos", new int[][] {{0, 0, 0}, {267, -3, 295}, {400, -5, -98}, {533, -10, 591}});
        standard("highway-los", new int[][] {{0, 0, 0}, {100, -10, 689}, {167, -15, -492}, {500, -20, 886}});
        standard("highway-nlos", new int[][] {{0, 0, 0}, {200, -2, 689}, {433, -5, -492}, {700, -7, 886}});
    }

    // Sen and Matolak's powers. Our fits to their Weibull shapes: Rice's K, the cascade's K, each echo's double share.
    static {
        measured("measured-urban", "3.32", "3.76", new double[] {0.88, 0.08, 0.03, 0.01}, "0.75", "0.73", "0.60");
        measured(
                "measured-urban-in-car",
                "1.56",
                "1.78",
                new double[] {0.756, 0.12, 0.051, 0.034, 0.019, 0.012, 0.006},
                "0.57",
                "0.67",
                "0.61",
                "0.71",
                "0.77",
                "0.65");
        measured("measured-small-city", "5.57", "6.6", new double[] {0.9, 0.08, 0.02}, "0.31", "0");
        measured("measured-highway-dense", "6.78", "8.16", new double[] {0.95, 0.04, 0.01}, "0.72", "0.35");
        measured("measured-highway-light", "10.2", "12.6", new double[] {0.96, 0.04}, "0.73");
    }

    private NamedProfiles() {}

    private static void standard(String name, int[][] rows) {
        List<Tap> taps = Stream.of(rows)
                .map(row -> new Tap(row[0] / 1e9, Decibels.toRatio(row[1]), row[2]))
                .toList();
        ALL.put(name, new DelayProfile(taps, name.contains("nlos") ? Map.of(DelayProfile.ANY_MODEL, "0") : Map.of()));
    }

    /** The taps are 100 ns apart. */
    private static void measured(String name, String rice, String cascaded, double[] powers, String... doubleShares) {
        List<Tap> taps = new ArrayList<>(List.of(new Tap(0, powers[0], 0)));
        for (String share : doubleShares) {
            String single = BigDecimal.ONE.subtract(new BigDecimal(share)).toPlainString();
            taps.add(new Tap(taps.size() * 100 / 1e9, powers[taps.size()], 0)
                    .withChannel("multiple-scattering", Map.of("single", single, "double", share)));
        }
        Map<String, String> ks =
                Map.of("double-ring", rice, "fixed-to-mobile", rice, "cascaded-c", cascaded, "cascaded-d", cascaded);
        ALL.put(name, new DelayProfile(taps, ks));
    }
}
