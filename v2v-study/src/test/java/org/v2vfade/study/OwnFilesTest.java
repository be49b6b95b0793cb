package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.fixtures.Heard;
import org.v2vfade.fixtures.Studies;

/** No run replaces or deletes a file that it did not write. */
class OwnFilesTest {
    private static final String TRACE = "time,id,x,y\n0,a,0,0\n0,b,50,0\n1,a,10,0\n1,b,60,0\n";

    @TempDir
    Path folder;

    private Path scenario;

    @BeforeEach
    void writeScenario() throws IOException {
        scenario = Studies.scenario(folder, "channel: none\nnetwork: {highway: {vehicles: 2, length: 10 m}}");
    }

    private void assertRefusedAndKept(String name, Study study) throws IOException {
        byte[] before = Files.readAllBytes(folder.resolve(name));
        Heard heard = new Heard();
        assertThat(Studies.refusal(study.listener(heard).saveTo(folder)::run)).contains("cannot write", name);
        assertThat(heard.results()).isEmpty();
        assertThat(folder.resolve(name)).hasBinaryContent(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"summary.csv", "prr.csv", "bursts.csv", "pir.csv", "packets.csv", "run.json"})
    void aStrangersFileStopsARunBeforeAnyWork(String name) throws IOException {
        Files.writeString(folder.resolve(name), TRACE);
        assertRefusedAndKept(name, Study.load(scenario).packets(true).with("duration=1e9 s"));
    }

    @Test
    void anEarlierRunsTablesGoButNotOnceTheyAreEdited() throws IOException {
        Study.load(scenario).packets(true).saveTo(folder).run();
        Files.writeString(folder.resolve("prr.csv"), "my note\n", StandardOpenOption.APPEND);
        assertRefusedAndKept("prr.csv", Study.load(scenario));
        Studies.study(folder, "channel: none\nlink: {}").saveTo(folder).run();
        assertThat(folder.resolve("prr.csv")).content().endsWith("my note\n");
        assertThat(folder.resolve("packets.csv")).doesNotExist();
    }

    @Test
    void anInputNamedLikeAResultIsKept() throws IOException {
        Files.writeString(folder.resolve("packets.csv"), TRACE);
        Studies.scenario(folder, "channel: none\nnetwork: {trace: packets.csv}");
        Study.load(scenario).saveTo(folder).run();
        Study.load(scenario).saveTo(folder).run();
        assertThat(folder.resolve("packets.csv")).hasContent(TRACE);
        assertRefusedAndKept("packets.csv", Study.load(scenario).packets(true));
    }
}
