package org.v2vfade.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.radio.Rate;

class ErrorTableTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private ErrorTable read(String text) throws IOException {
        return new ErrorTable(Files.writeString(folder.resolve("t.csv"), text), warnings::add);
    }

    private static double at(ErrorTable table, Rate rate, int bytes, double snrDb) {
        return table.receiver(rate, bytes).orElseThrow().errorRate(Decibels.toRatio(snrDb));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "snr_db,per\n0,1\n10,0.5\n",
                "\ufeffOur receiver: PER against SNR\r\n\r\nSNR (dB);PER;note\r\n10;0,5;x\r\n0;1;\r\n;;\r\n",
                "# snr per\n0  1\n# measured\n10 5e-1",
                "\"FER [%]\"\tSINR\n-\tdB\n100\t0\n50\t10\n50\t10",
                "snr_db,per,\n0,100%,\n10,\"50,0 %\","
            })
    void aTableAsPeopleSaveItGivesTheCleanOnesRates(String text) throws IOException {
        assertThat(at(read(text), Rate.MBPS_6, 300, 4)).isCloseTo(0.8, within(1e-12));
        assertThat(warnings).isEmpty();
    }

    /** At 6 Mb/s, Eb/N0 is 2.2185 dB above the SNR. */
    @Test
    void rowsAreChosenByRateAndSize() throws IOException {
        ErrorTable table = read("rate_mbps,bytes,Eb/N0 (dB),per\n6,300,0,1\n6,300,10,0\n4.5,100,0,0.3\n4.5,100,10,0.3");
        assertThat(at(table, Rate.MBPS_6, 300, 0)).isCloseTo(0.77815, within(1e-5));
        assertThat(at(table, Rate.MBPS_4_5, 100, 0)).isEqualTo(0.3);
        assertThat(table.receiver(Rate.MBPS_6, 100)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,0.1 5,0.9 | 3: the error rate rises",
                "0,1 5,0.1 9,0.3 | 4: the error rate rises",
                "0,100 5,40 | 2: an error rate is from 0 to 1",
                "0,1 5,x | 3: 'per' must be a number",
                "0,1 5,0.5 5,0.4 | 4: line 3 has another",
                "0,1 5,0,4 | 3: the row has 3 cells",
                "0,1 | 2: a curve needs at least two",
                "0,1 #N/A,0.5 9,0 | 3: 'snr_db' must be",
                "0,1 5 | 3: 'per' must be"
            })
    void whatCannotBeAnErrorCurveIsRefusedWithItsLine(String rows, String message) {
        assertThatThrownBy(() -> read("snr_db,per\n" + rows.replace(' ', '\n')))
                .hasMessageContaining("t.csv:" + message);
    }

    @Test
    void noiseAtTheTopIsKeptAndAllNoiseGivesOneWarning() throws IOException {
        ErrorTable table = read("snr_db,per\n0,0.996\n1,0.999\n4,0.4\n5,0.41\n9,0");
        assertThat(at(table, Rate.MBPS_6, 300, 4)).isCloseTo(0.4, within(1e-12));
        assertThat(warnings).singleElement().asString().contains("t.csv:3", "2 in all");
        assertThat(table.receiver(Rate.MBPS_6, 100).orElseThrow())
                .isSameAs(table.receiver(Rate.MBPS_6, 300).orElseThrow());
    }

    @Test
    void aColumnThatTellsCurvesApartIsNamed() {
        assertThatThrownBy(() -> read("mcs,snr_db,per\n0,-2,1\n0,2,0\n2,3,1\n2,7,0"))
                .hasMessageContainingAll("'mcs'", "rate_mbps");
    }

    @Test
    void noiseInAMeasuredFloorIsKeptWithAWarning() throws IOException {
        assertThat(at(read("snr_db,per\n0,1\n10,0.001\n20,0.0014"), Rate.MBPS_6, 300, 30))
                .isEqualTo(0.0014);
        assertThat(warnings).singleElement().asString().contains("t.csv:4", "noise");
    }
}
