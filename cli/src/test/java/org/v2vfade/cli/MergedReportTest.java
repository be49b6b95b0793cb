package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.fixtures.Project;

/** The report of a merge, which has less to draw from than a run has. */
class MergedReportTest {
    private static final Path RELEASED = Project.ROOT.resolve("v2v-study/src/test/resources/released");

    @TempDir
    Path folder;

    private String report(Path shards) throws IOException {
        Path out = Files.createTempDirectory(folder, "merged");
        Tool.ok("merge", shards, "--out", out);
        return Files.readString(out.resolve("report.html"));
    }

    private String closeUp(String study) throws IOException {
        String page = report(RELEASED.resolve(study).resolve("shards"));
        return page.substring(page.indexOf("One link"), page.indexOf("The scenario, with its defaults"));
    }

    /** Version 0.2.0 recorded the close-up of format 4 under its own defaults. */
    @ParameterizedTest
    @ValueSource(strings = {"format-1/highway", "format-2/standing", "format-2/trace"})
    void aCloseUpThatIsRunAgainHasTheOldDefaults(String study) throws IOException {
        assertThat(closeUp(study)).contains("<svg").isEqualTo(closeUp(study.replaceFirst("\\d", "4")));
    }

    @Test
    void aRefusedTraceLeavesTheCloseUpOut() throws IOException {
        assertThat(report(RELEASED.resolve("format-2/walkers/shards")))
                .contains("<svg", "walkers.csv")
                .doesNotContain("One link");
    }

    @Test
    void newShardsGiveTheReportOfARunWithItsBuildingsAndListedUnits() throws IOException {
        Path scenario = RELEASED.resolve("scenarios/corner.yaml");
        Tool.ok("run", scenario, "--out", folder.resolve("whole"));
        Tool.ok("run", scenario, "--shard", "1/1", "--out", folder.resolve("shards"));
        assertThat(report(folder.resolve("shards")))
                .contains("Buildings", "Listed units")
                .isEqualTo(Files.readString(folder.resolve("whole/report.html")));
    }
}
