package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.MockedStatic;
import org.mockito.Mockito;
import org.v2vfade.fixtures.Results;
import org.v2vfade.fixtures.Studies;
import org.v2vfade.study.files.OwnFiles;
import org.v2vfade.study.files.Staging;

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

    /** A kill has left the old record, one new table, and the hidden list that vouches for it. */
    @Test
    void theNextRunReplacesAPublicationThatWasCutShort(@TempDir Path other) throws IOException {
        A.saveTo(folder).run();
        B.saveTo(other).run();
        Files.copy(other.resolve("summary.csv"), folder.resolve("summary.csv"), StandardCopyOption.REPLACE_EXISTING);
        Files.writeString(
                folder.resolve(".v2vfade-files.json"),
                "{\"summary.csv\": \"" + OwnFiles.checksum(other.resolve("summary.csv")) + "\"}");

        B.resume(true).saveTo(folder).run();

        assertRecordVouchesForTables();
    }

    /** Windows refuses to move a file that a spreadsheet has open. */
    @ParameterizedTest
    @ValueSource(strings = {"summary.csv", "pir.csv", "run.json"})
    void aFileThatCannotBeReplacedIsNamedAndTheFolderStaysAsItWas(String name, @TempDir Path before)
            throws IOException {
        A.saveTo(folder).run();
        A.saveTo(before).run();
        StudyResult result = B.run();

        try (MockedStatic<Files> unused = Mockito.mockStatic(Files.class, call -> {
            if (call.getMethod().getName().equals("move") && call.getArgument(0).equals(folder.resolve(name))) {
                throw new FileSystemException(name, null, "it is in use");
            }
            return call.callRealMethod();
        })) {
            assertThat(Studies.refusal(() -> result.writeTables(folder))).contains(name, "it is in use");
        }

        Results.assertSameTables(folder, before);
        assertThat(Results.record(folder).get("tables"))
                .isEqualTo(Results.record(before).get("tables"));
        result.writeTables(folder);
        assertRecordVouchesForTables();
    }

    @Test
    void aFileThatOnlyTheHiddenListVouchesForIsStillOursAfterAFailure() throws IOException {
        try (Staging staging = new Staging(folder)) {
            Files.writeString(staging.file("a.csv"), "old");
            staging.publish();
        }
        try (Staging staging = new Staging(folder);
                MockedStatic<Files> unused = Mockito.mockStatic(Files.class, call -> {
                    if (call.getMethod().getName().equals("move")
                            && call.getArgument(0).equals(folder.resolve("a.csv"))) {
                        throw new FileSystemException("a.csv", null, "it is in use");
                    }
                    return call.callRealMethod();
                })) {
            Files.writeString(staging.file("a.csv"), "new");
            assertThatThrownBy(staging::publish).hasMessageContaining("it is in use");
        }

        assertThat(new OwnFiles(folder, List.of()).ownAmong(List.of("a.csv"))).hasSize(1);
    }

    @Test
    void aShardKeepsAStrangersFileThatHasItsName() throws IOException {
        Path stranger = Files.writeString(folder.resolve("share-2-of-2.units"), "my notes");

        assertThat(Studies.refusal(() -> A.saveTo(folder).runShare(2, 2))).contains("share-2-of-2.units");
        assertThat(stranger).hasContent("my notes");
    }

    @Test
    void aTableThatOnlyStartsLikeOursIsKept() throws IOException {
        Files.writeString(folder.resolve("summary.csv"), "series,x,y\n");
        assertThat(Studies.refusal(A.saveTo(folder)::run)).contains("summary.csv");
        Files.writeString(folder.resolve("summary.csv"), "attempts,received,per,per_low\n");
        assertThat(Studies.refusal(A.saveTo(folder)::run)).contains("summary.csv");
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
