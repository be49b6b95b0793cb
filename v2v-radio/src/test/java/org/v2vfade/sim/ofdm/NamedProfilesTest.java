package org.v2vfade.sim.ofdm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The named profiles stand in {@link NamedProfiles}, and the C library's table is written from them. */
class NamedProfilesTest {
    @Test
    void theTableOfTheLibraryInCIsUpToDate() throws IOException {
        Path file = Path.of(System.getProperty("v2vfade.root"), "integrations/native/src/named-profiles.inc");
        String made = DelayProfile.names().stream()
                .map(NamedProfilesTest::row)
                .collect(Collectors.joining(
                        "",
                        "/* NamedProfilesTest writes this from NamedProfiles.java: a name, k's defaults and the taps. */\n",
                        ""));
        if (Boolean.getBoolean("v2vfade.writeProfiles")) {
            Files.writeString(file, made);
        }
        assertThat(file).content().as("-Dv2vfade.writeProfiles writes it anew").isEqualToNormalizingNewlines(made);
    }

    private static String row(String name) {
        DelayProfile profile = DelayProfile.named(name);
        return profile.taps().stream()
                .map(tap -> "{delay: " + Math.round(1e9 * tap.delaySeconds()) + " ns, power: "
                        + new BigDecimal(
                                        10
                                                * StrictMath.log10(tap.power()
                                                        / profile.taps().get(0).power()),
                                        new MathContext(15))
                                .stripTrailingZeros()
                                .toPlainString()
                        + " dB"
                        + tap.channel()
                                .map(own -> ", channel: {model: " + own.model() + ", "
                                        + pairs(own.parameters(), ": ", ", ") + "}")
                                .orElse(", doppler: " + Math.round(tap.dopplerHz()) + " Hz")
                        + "}")
                .collect(Collectors.joining(
                        ",\"\n \"",
                        "{\"" + name + "\", \"" + pairs(profile.defaultKs, "=", "; ") + "\",\n \"",
                        "\"},\n"));
    }

    private static String pairs(Map<String, String> values, String within, String between) {
        return new TreeMap<>(values)
                .entrySet().stream()
                        .map(pair -> pair.getKey() + within + pair.getValue())
                        .collect(Collectors.joining(between));
    }
}
