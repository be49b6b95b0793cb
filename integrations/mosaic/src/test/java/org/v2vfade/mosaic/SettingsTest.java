package org.v2vfade.mosaic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    private static final String CLEAN = """
            {
              // J\u00fcrgen\u2019s road: 5 \u00b0C, 0.4 \u00b5s
              "model": "cascaded-c",
              "parameters": {"k": "3 dB", "scatterer-speed": "14 m/s"},
              "pathLoss": "highway-los",
              "txPowerDbm": 20
            }
            """;

    private Path file;
    private double clean;

    @BeforeEach
    void readTheCleanFile(@TempDir Path folder) throws IOException {
        file = folder.resolve("v2vfade.json");
        double defaults = milliwatts();
        Files.writeString(file, CLEAN);
        clean = milliwatts();
        assertThat(clean).isPositive().isNotEqualTo(defaults);
    }

    /** Of one frame, which depends on every setting in the file. */
    private double milliwatts() {
        RadioMedium medium = new RadioMedium(new Settings(file), 1);
        medium.move("a", 0, Vector3D.ZERO, Vector3D.PLUS_I);
        medium.move("b", 0, new Vector3D(80, 5, 0), Vector3D.ZERO);
        return medium.receivedMilliwatts("a", "b", 30_000_000);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, false",
        "UTF-16LE, true",
        "UTF-16BE, false",
        "UTF-16BE, true",
        "UTF-32LE, true",
        "UTF-32BE, false"
    })
    void aFileAsEditorsSaveItGivesTheCleanFilesResult(Charset charset, boolean marked) throws IOException {
        for (String text : List.of(CLEAN, CLEAN.replace("\n", "\r\n"), CLEAN.replace("\n", "\r"))) {
            Files.writeString(file, (marked ? "\ufeff" : "") + text, charset);
            assertThat(milliwatts()).as(text).isEqualTo(clean);
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-8", "UTF-16"})
    void aMistakeIsNamedWithItsLine(Charset charset) throws IOException {
        Files.writeString(file, CLEAN.replace("\n", "\r\n").replace("txPowerDbm", "St\u00e4rke"), charset);
        assertThatThrownBy(this::milliwatts)
                .isInstanceOf(SettingsException.class)
                .hasMessageStartingWith(file + ":6: unknown key 'St\u00e4rke'; the keys are model, ");
    }

    @Test
    void aLongValueIsShortenedAndCannotSteerATerminal() throws IOException {
        Files.writeString(file, "{\"errorModel\": \"\\t" + "x".repeat(100) + "\"}");
        assertThatThrownBy(this::milliwatts).hasMessageEndingWith("not '?" + "x".repeat(79) + "...'");
    }

    @Test
    void whatIsNoTextIsRefusedInASentence() throws IOException {
        Files.writeString(file, CLEAN, Charset.forName("windows-1252"));
        assertThatThrownBy(this::milliwatts).hasMessageContainingAll(file + ":2: ", "UTF-8");
        Files.delete(file);
        Files.createDirectory(file);
        assertThatThrownBy(this::milliwatts).hasMessage(file + ": this is a folder, not a file");
    }
}
