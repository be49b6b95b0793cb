package org.v2vfade.sim.ofdm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The named profiles stand in {@link DelayProfile}, and the C library's table is written from them. */
class NamedProfilesTest {
    @Test
    void theTableOfTheLibraryInCIsUpToDate() throws IOException {
        Path file = Path.of(System.getProperty("v2vfade.root"), "integrations/native/src/named-profiles.inc");
        String made = DelayProfile.names().stream()
                .filter(name -> !name.equals("flat"))
                .map(NamedProfilesTest::row)
                .collect(Collectors.joining(
                        "", "/* NamedProfilesTest writes this from DelayProfile.java: ns, dB and Hz. */\n", ""));
        if (Boolean.getBoolean("v2vfade.writeProfiles")) {
            Files.writeString(file, made);
        }
        assertThat(file).content().as("-Dv2vfade.writeProfiles writes it anew").isEqualToNormalizingNewlines(made);
    }

    private static String row(String name) {
        List<DelayProfile.Tap> taps = DelayProfile.named(name).taps();
        return taps.stream()
                .map(tap -> "{" + Math.round(1e9 * tap.delaySeconds()) + ", "
                        + Math.round(10 * Math.log10(tap.power() / taps.get(0).power())) + ", "
                        + Math.round(tap.dopplerHz()) + "}")
                .collect(Collectors.joining(", ", "{\"" + name + "\", " + taps.size() + ", {", "}},\n"));
    }
}
