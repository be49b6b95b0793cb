package org.v2vfade.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

@EnabledIfSystemProperty(named = "v2vfade.native", matches = ".+")
@DisabledIfSystemProperty(named = "v2vfade.host", matches = ".+", disabledReason = "it names Debian's libraries")
class Ns3LteTest {
    private static final String COMPILE = """
            g++ -std=c++17 "$ROOT/integrations/ns3/checks/lte.cc" -I. -o lte -L"$LIB" -Wl,-rpath,"$LIB" \
              -Wl,--no-as-needed -lv2vfade-ns3 -lns3-core -lns3-network -lns3-mobility -lns3-lte
            """;

    @TempDir
    Path folder;

    /** A warning is no number, and so fails the test. */
    private DoubleSummaryStatistics watts(String recipe) {
        return Programs.run(folder, folder.resolve("lte"), "--recipe=" + recipe)
                .ok()
                .lines()
                .mapToDouble(Double::parseDouble)
                .summaryStatistics();
    }

    @Test
    void theManualsRecipesFadeAndKeepTheHelpersPathLoss() throws IOException {
        String[] blocks = Files.readString(Programs.ROOT.resolve("docs/sidelink.md"))
                .split("## LTE\n")[1]
                .split("```(c\\+\\+)?\n");
        Files.writeString(folder.resolve("spectrum.inc"), blocks[1]);
        Files.writeString(folder.resolve("flat.inc"), blocks[3]);
        Programs.run(
                        folder,
                        Map.of("ROOT", Programs.ROOT.toString(), "LIB", Programs.BUILD.toString()),
                        "bash",
                        "-ec",
                        COMPILE)
                .ok();

        double stock = watts("none").getAverage();
        for (String recipe : List.of("spectrum", "flat")) {
            DoubleSummaryStatistics faded = watts(recipe);
            // Four standard errors: D's power deviates by 0.75, and 100 s at 7 Hz hold over 600 independent values.
            assertThat(faded.getAverage() / stock).isCloseTo(1, within(4 * 0.75 / Math.sqrt(600)));
            assertThat(faded.getMin() / stock).isLessThan(0.25);
            Programs.figure("LTE's mean power under the %s recipe %.3f", recipe, faded.getAverage() / stock);
        }
    }
}
