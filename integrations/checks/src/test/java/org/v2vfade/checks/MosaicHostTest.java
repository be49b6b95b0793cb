package org.v2vfade.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

@EnabledIfSystemProperty(named = "v2vfade.native", matches = ".+")
class MosaicHostTest extends HostContract {
    private static final Path HOST = Path.of(System.getProperty("v2vfade.host", ""));
    private static final Path ADAPTER = Programs.ROOT.resolve("integrations/mosaic");

    private String settings;
    private boolean farewell;
    private String ambassador = "org.v2vfade.mosaic.Player$RecordingSns";

    @Override
    double carrierHz() {
        return 5.9e9;
    }

    private static String example(String file) {
        try {
            return Files.readString(ADAPTER.resolve("example").resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The contract's expected values take a frame's gain as constant, which only a table does. */
    @Override
    Programs.Result launch(Setup setup, Path script) {
        String parameters = setup.parameters.entrySet().stream()
                .map(entry -> "\"" + entry.getKey() + "\": " + entry.getValue())
                .collect(Collectors.joining(", "));
        Programs.write(
                folder.resolve("sns/v2vfade.json"),
                settings != null
                        ? settings
                        : "{\"model\": \"%s\", \"parameters\": {%s}, \"errorModel\": \"nist\"}"
                                .formatted(setup.model, parameters));
        Programs.write(
                folder.resolve("runtime.json"),
                example("runtime.json")
                        .replace("example.Convoy", "Player")
                        .replace("org.v2vfade.mosaic.FadingSnsAmbassador", ambassador));
        Path scenario = Programs.write(
                folder.resolve("scenario_config.json"),
                example("scenario_config.json").replace("1000s", "1001s"));
        return Programs.run(
                folder,
                System.getProperty("java.home") + "/bin/java",
                "-Dscript=" + script,
                "-Dmilliwatts=" + setup.milliwatts(carrierHz()),
                "-Dfarewell=" + farewell,
                "-Dlevel=" + (setup.exponent == 0),
                "-cp",
                "%1$s/lib/mosaic/*:%1$s/lib/third-party/*:%2$s/target/v2vfade-mosaic.jar:%2$s/target/test-classes"
                        .formatted(HOST, ADAPTER),
                "org.eclipse.mosaic.starter.MosaicStarter",
                "--config=" + scenario,
                "--runtime=runtime.json",
                "--hosts=" + ADAPTER.resolve("example/hosts.json"),
                "--logger=" + HOST.resolve("etc/logback.xml"),
                "--watchdog-interval=0",
                "--random-seed=" + setup.run);
    }

    /**
     * With no fading the ambassador is still ours and keeps tracks, so MOSAIC's own is the one to compare with. Its
     * hash tables grow in steps, so both runs have as many vehicles.
     */
    @Override
    double growth(Setup setup, int vehicles) {
        String ours = ambassador;
        ambassador = setup.model.equals("none") ? "org.eclipse.mosaic.fed.sns.ambassador.SnsAmbassador" : ours;
        double bytes = super.growth(setup, 100_000);
        ambassador = ours;
        return bytes;
    }

    /** SNS's own radius is 509 m. TR 37.885's loss at 2 km and 5.9 GHz is 32.4 + 66.0206 + 15.4170 dB. */
    @Test
    void theDocsSettingsReachBeyondSnssRadius() {
        settings = Programs.snippet("mosaic.md", "v2vfade.json", "json")
                .replace("cascaded-d", "none")
                .replaceAll("\"parameters\": *\\{.*}", "\"parameters\": {}");
        Script far = new Script()
                .add(0, "enter", 0, 0, 0, 0, 0)
                .add(0, "enter", 1, 2000, 0, 0, 0)
                .add(1000, "send", 0);
        Setup setup = new Setup().level(0, 2);
        assertThat(play(setup, far).frames).singleElement().satisfies(frame -> {
            assertThat(frame.heard).isTrue();
            assertThat(frame.dbm).isCloseTo(10 * Math.log10(setup.milliwatts(5.9e9)) - 113.8376, within(1e-4));
        });
    }

    /** An application's onShutdown runs after its vehicle has left the traffic, and before its radio goes off. */
    @Test
    void aMessageSentAtShutdownArrives() {
        farewell = true;
        Script script = new Script();
        for (int vehicle = 0; vehicle <= 3; vehicle++) {
            script.add(0, "enter", vehicle, 10 * vehicle, 0, 0, 0);
        }
        for (int vehicle = 1; vehicle <= 3; vehicle++) {
            script.add(vehicle * 1_000_000_000L, "leave", vehicle);
        }
        assertThat(launch(new Setup().model("none", Map.of()).level(0, 2), write(script))
                        .ok()
                        .lines())
                .filteredOn(line -> line.startsWith("@heard"))
                .hasSize(3 + 2 + 1);
    }

    /**
     * On c2c's highway-nlos at 8.5 dB, the reference table has tracking lose 538 of 5,000 frames of 350 B, and pilot
     * 4,480.
     */
    @Test
    void theOfdmReceiverMeetsTheReference() {
        Setup setup = new Setup().level(0, 2);
        double dbm = 10 * Math.log10(setup.milliwatts(5.9e9)) - 87.865;
        Script script = new Script().add(0, "enter", 0, 0, 0, 0, 0).add(0, "enter", 1, 100, 0, 0, 0);
        for (int i = 1; i <= 2000; i++) {
            script.add(i * 100_000_000L, "send", 0);
        }
        Map.of("tracking", 538 / 5000.0, "pilot", 4480 / 5000.0).forEach((receiver, share) -> {
            settings =
                    "{\"model\": \"c2c\", \"errorModel\": \"ofdm\", \"receiver\": \"%s\", \"multipath\": \"highway-nlos\", \"overheadBytes\": %d, \"noiseDbm\": %s}"
                            .formatted(receiver, 350 - 262, dbm - 8.5);
            assertThat(play(setup, script).frames.stream()
                                    .filter(frame -> !frame.heard)
                                    .count()
                            / 2000.0)
                    .isCloseTo(share, within(4 * Math.sqrt(share * (1 - share) * (1 / 2000.0 + 1 / 5000.0))));
        });
    }

    @Test
    void aBadFileIsRefusedWithItsLine() {
        Map.of(
                        "{\"errorModel\": \"nist\", \"multipath\": \"urban-los\"}",
                        "v2vfade.json:1: multipath needs the errorModel ofdm",
                        "{\n\"txPower\": 20}",
                        "v2vfade.json:2: unknown key 'txPower'",
                        "{\n\n\"rateMbps\": 7}",
                        "v2vfade.json:3: rateMbps: it must be 3, 4.5",
                        "{\"exponent\": 2}",
                        "v2vfade.json:1: exponent needs the pathLoss log-distance",
                        "{\"noiseDbm\": -95,\n\"noiseDbm\": -90}",
                        "v2vfade.json:2: Duplicate field",
                        "{\n\"model\" 3}",
                        "v2vfade.json:2: Unexpected character")
                .forEach((text, sentence) -> {
                    settings = text;
                    assertThat(launch(new Setup(), write(crossing())).refused())
                            .contains(sentence)
                            .doesNotContain("\tat ");
                });
    }

    /**
     * The example has the default receiver. Its last row is at 1 km, where the reference host's bit-true receiver
     * decodes 0.299 of 200,000 frames under B and 0.709 under D. Each of our shares is from 50,000.
     */
    @Test
    void theExampleShowsFadingCostingRange() {
        Shares received = lastRowOfTheExample(ADAPTER, HOST);
        double tolerance = 4 * Math.sqrt(0.3 * 0.7 * (1 / 50_000.0 + 1 / 200_000.0));
        assertThat(received.b()).isCloseTo(0.299, within(tolerance));
        assertThat(received.d()).isCloseTo(0.709, within(tolerance));
    }
}
