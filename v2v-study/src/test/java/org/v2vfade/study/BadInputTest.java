package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.v2vfade.fixtures.Heard;
import org.v2vfade.fixtures.Project;
import org.v2vfade.fixtures.Studies;

/** A mistake is refused before any work, with its place. */
class BadInputTest {
    @TempDir
    Path folder;

    private String refusal(String scenario) throws IOException {
        Heard heard = new Heard();
        String message =
                Studies.refusal(Studies.study(folder, scenario).listener(heard).saveTo(folder.resolve("out"))::run);
        assertThat(message).doesNotContain("\tat ", "Exception");
        assertThat(heard.results()).isEmpty();
        assertThat(folder.resolve("out")).doesNotExist();
        return message;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            channel: {model: cascade-d}             | unknown channel model 'cascade-d'. Found c2c, cascaded-a
            channel: {model: cascaded-d, k: -1}     | channel.k must be a ratio from 0 to 1000000, linear or in dB, not '-1'
            channel: {model: cascaded-b, k: 3}      | unknown key 'channel.k'. cascaded-b takes sinusoids
            channel: {model: cascaded-b, sinusoids: [1, 2, 3]} | not '[1, 2, 3]'
            link: {tx-sped: 3 m/s}                  | unknown key 'link.tx-sped'. Did you mean 'tx-speed'?
            link: {tx-speed: 50}                    | link.tx-speed needs a unit (m/s, km/h, mph, ft/s, knots, cm/s), but is '50'
            link: {tx-speed: 50 Hz}                 | link.tx-speed has the wrong unit in '50 Hz'
            link: {tx-speed: 1 m/s, tx-doppler: 1 Hz} | link.tx-doppler cannot be given together with link.tx-speed
            link: {path-loss: two-ray}              | link.path-loss has no effect here
            traffic: {interval: 0 ms}               | traffic.interval must be from 1 ns to 1e9 s, not '0 ms'
            traffic: {size: 300 b}                  | wrong unit in '300 b'
            radio: {rate: 3 MB/s}                   | wrong unit in '3 MB/s'
            radio: {rate: 5 Mb/s}                   | 24 or 27 Mb/s, not '5 Mb/s'
            radio: {threshold: 5 dB}                | it needs 'error-model: threshold'
            carrier: 5.9 GHz                        | It belongs under radio.
            duration: 1,500 s                       | is ambiguous
            replications: 2.5                       | whole number from 1 to 10000000, not '2.5'
            sweep: {link.mean-snr: [10 dB, 20]}     | link.mean-snr needs a unit (dB), but is '20'
            sweep: {link.mean-snr: []}              | must be a list with at least one item
            radio: {rate: 6 Mb/s, rate: 3 Mb/s}     | the key 'rate' is doubled
            name: a: b                              | not valid YAML
            """)
    void aMistakeIsNamedWithItsLineAndValue(String line, String message) throws IOException {
        String rest = (line.startsWith("channel") ? "" : "channel: {model: none}\n")
                + (line.startsWith("link") ? "" : "link: {}\n");
        assertThat(refusal("# A comment\n" + line + "\n" + rest)).contains("scenario.yaml:2: ", message);
    }

    @Test
    void aMissingTraceIsNamed() throws IOException {
        assertThat(refusal("channel: none\nnetwork: {trace: gone.xml}"))
                .contains("scenario.yaml:2", "gone.xml", "no such file");
    }

    @Test
    void aTruncatedTraceIsRefusedEvenIfTheRunWouldEndBeforeTheCut() throws IOException {
        byte[] packed = Files.readAllBytes(Project.SAMPLES.resolve("town.fcd.xml.gz"));
        byte[] plain = new GZIPInputStream(new ByteArrayInputStream(packed)).readAllBytes();
        for (byte[] cut : List.of(
                Arrays.copyOf(packed, packed.length / 2),
                Arrays.copyOf(packed, packed.length - 4),
                Arrays.copyOf(plain, plain.length / 2),
                Arrays.copyOf(plain, plain.length - "</fcd-export>\n".length()))) {
            Files.write(folder.resolve("cut.xml"), cut);
            assertThat(refusal("duration: 5 s\nchannel: none\nnetwork: {trace: cut.xml}"))
                    .contains("cut.xml", "truncated");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "radio.tx-power=3 dBm | radio.tx-power has no effect",
                "link={distance: 9 m, path-loss: urban-nlos} | channel.k has no effect",
                "radio={error-model: nist, threshold: 3 dB} | radio.threshold has no effect"
            })
    void whatIsAllowedButMisleadingIsWarnedOf(String assignment, String warning) throws IOException {
        Study study = Studies.study(folder, "channel: {model: cascaded-d, k: 3}\nlink: {}");
        assertThat(Studies.warnings(study.with(assignment))).contains(warning);
    }

    @Test
    void aTagNeverBuildsAClass() throws IOException {
        Path victim = folder.resolve("made");
        Study study =
                Studies.study(folder, "channel: none\nlink: {}\nname: !!java.io.FileOutputStream ['" + victim + "']");
        assertThat(Studies.refusal(study::check)).contains("name must be a single value");
        assertThat(victim).doesNotExist();
    }
}
