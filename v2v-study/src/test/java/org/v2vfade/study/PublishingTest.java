package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Studies;
import org.v2vfade.study.files.OwnFiles;

/** A folder always holds one run's results, whoever else writes there, and however a writer ends. */
class PublishingTest {
    private static final Study A = Study.parse("channel: nakagami\nlink: {mean-snr: 10 dB}");
    private static final Study B = A.with("seed", "2");

    @TempDir
    Path folder;

    private void assertRecordVouchesForTables() throws IOException {
        for (Map.Entry<String, JsonNode> table :
                Results.record(folder).get("tables").properties()) {
            assertThat(OwnFiles.checksum(folder.resolve(table.getKey())))
                    .isEqualTo(table.getValue().asText());
        }
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.count())
                    .isEqualTo(Results.record(folder).get("tables").size() + 1);
        }
    }

    @Test
    void aResultIsWrittenOverAnotherStudysButKeepsItsOwnPackets() throws IOException {
        StudyResult a = A.packets(true).saveTo(folder).run();
        a.writeTables(folder);
        assertThat(folder.resolve("packets.csv")).exists();
        assertRecordVouchesForTables();
        assertThat(B.packets(true).saveTo(folder).run().points().get(0).received())
                .isNotEqualTo(a.points().get(0).received());
        a.writeTables(folder);
        assertThat(Results.summary(folder).number("received"))
                .isEqualTo(a.points().get(0).received());
        assertThat(folder.resolve("packets.csv")).doesNotExist();
    }

    @Test
    void twoWritersTakeTurns() throws IOException {
        List<StudyResult> results = List.of(A.run(), B.run());
        for (int round = 0; round < 20; round++) {
            results.stream()
                    .map(result -> CompletableFuture.runAsync(
                            () -> result.writeTables(folder), task -> new Thread(task).start()))
                    .toList()
                    .forEach(CompletableFuture::join);
            assertRecordVouchesForTables();
        }
    }

    /** This is what a kill leaves after the first file has been moved. */
    @Test
    void theNextRunFinishesAPublicationThatWasCutShort() throws IOException {
        A.saveTo(folder).run();
        Path pending = folder.resolve(".v2vfade-publishing");
        B.run().writeTables(pending);
        List<String> steps = new ArrayList<>();
        for (String name : List.of("summary.csv", "bursts.csv", "pir.csv", "run.json")) {
            steps.add("fill " + OwnFiles.checksum(folder.resolve(name)) + " " + name);
        }
        Files.write(pending.resolve(".steps"), steps);
        Files.move(pending.resolve("summary.csv"), folder.resolve("summary.csv"), StandardCopyOption.REPLACE_EXISTING);
        B.resume(true).saveTo(folder).run();
        assertRecordVouchesForTables();
    }

    @Test
    void aTableThatOnlyStartsLikeOursIsKept() throws IOException {
        Files.writeString(folder.resolve("summary.csv"), "series,x,y\n");
        assertThat(Studies.refusal(A.saveTo(folder)::run)).contains("summary.csv");
        Files.writeString(folder.resolve("summary.csv"), "attempts,received,per,per_low\n");
        assertThat(Studies.refusal(A.saveTo(folder)::run)).contains("summary.csv");
        // The first release's record has no list.
        Files.writeString(folder.resolve("run.json"), "{\n  \"format\": 1,\n  \"version\": \"0.1.0\"\n}");
        A.saveTo(folder).run();
        assertRecordVouchesForTables();
    }

    @Test
    void everyFlippedBitInAShardIsHarmlessOrRefusedByItsFilesName() throws IOException {
        Path shards = folder.resolve("shards");
        Studies.study(folder, "channel: nakagami\nlink: {}").saveTo(shards).runShare(1, 1);
        long received = Merge.of(List.of(shards))
                .into(folder.resolve("sound"))
                .points()
                .get(0)
                .received();
        for (String name : List.of("share-study.zip", "share-1-of-1.units")) {
            byte[] bytes = Files.readAllBytes(shards.resolve(name));
            for (int at = 0; at < Math.min(900, bytes.length); at += 7) {
                bytes[at] ^= (byte) (1 << at % 8);
                Files.write(shards.resolve(name), bytes);
                try {
                    assertThat(Merge.of(List.of(shards))
                                    .into(folder.resolve("out"))
                                    .points()
                                    .get(0)
                                    .received())
                            .isEqualTo(received);
                } catch (StudyException e) {
                    assertThat(e.isBadInput()).as(e.getMessage()).isTrue();
                    assertThat(e).hasMessageContaining(name);
                }
                bytes[at] ^= (byte) (1 << at % 8);
            }
            Files.write(shards.resolve(name), bytes);
        }
    }
}
