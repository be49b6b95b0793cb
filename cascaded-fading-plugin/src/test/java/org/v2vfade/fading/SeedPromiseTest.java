package org.v2vfade.fading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Gain;

/**
 * What a seed gives is a promise to users. These digests are the exception to expected values from outside: they record
 * this code's own bits, which other tests tie to the references. Change one only to correct a wrong result.
 */
class SeedPromiseTest {
    private static final String DIGESTS = """
            c2c 6a00000000000000
            cascaded-a fb112148721990e2
            cascaded-b 71df963f819ac33b
            cascaded-c c899e97c74aa816e
            cascaded-d a806964dba296e89
            cascaded-general 97f0a753582688a8
            double-ring ddda63f999ab5236
            fixed-to-mobile aab7bcc65d2948cd
            multiple-scattering 9061f4d11ddfea29
            n-rayleigh 71df963f819ac33b
            nakagami 1b39b288c4867483
            none 6a00000000000000
            """;

    public static void main(String[] args) {
        System.out.print(digests());
    }

    @Test
    void queriesKeepTheirBits() {
        assertThat(digests()).isEqualTo(DIGESTS);
    }

    /** A digest for each provider, over enough queries for the vectorising compiler to take over. */
    private static String digests() {
        StringBuilder all = new StringBuilder();
        for (ChannelProvider provider : Channels.PROVIDERS.all()) {
            ChannelModel model = provider.create(
                    ChannelSettings.of(provider, Map.of(), 5.9e9, 42).withDefault("scatterer-speed", "0 m/s"));
            Gain gain = new Gain();
            long digest = 0;
            for (int i = 0; i < 100_000; i++) {
                model.gain(
                        Channels.query(i % 31, i % 37 + 31, 0.37 * i, 0.11 * i, 0.2 * i)
                                .setTimeNanos(i),
                        gain);
                digest = (digest * 31 + Double.doubleToLongBits(gain.re())) * 31 + Double.doubleToLongBits(gain.im());
            }
            all.append(provider.name() + " " + Long.toHexString(digest) + "\n");
        }
        return all.toString();
    }

    @Tag("forks")
    @ParameterizedTest
    @ValueSource(
            strings = {"-XX:+UseSuperWord", "-XX:-UseSuperWord", "-XX:MaxVectorSize=16", "-XX:UseAVX=2", "-XX:-UseFMA"})
    void queriesGiveTheSameBitsAtEveryVectorWidth(String flag) throws IOException {
        Process process = new ProcessBuilder(
                        System.getProperty("java.home") + "/bin/java",
                        "-XX:+IgnoreUnrecognizedVMOptions",
                        "-XX:-PrintWarnings",
                        flag,
                        "-cp",
                        System.getProperty("java.class.path"),
                        SeedPromiseTest.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualTo(DIGESTS);
    }
}
