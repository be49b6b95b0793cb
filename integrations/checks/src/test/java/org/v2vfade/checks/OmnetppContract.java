package org.v2vfade.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What Veins and INET share. Every run has an address space of 1 GB, in which a JVM would not start. */
abstract class OmnetppContract extends HostContract {
    static final Path HOST = Path.of(System.getProperty("v2vfade.host", ""));

    /** More lines for omnetpp.ini, which come before the usual ones. */
    final List<String> settings = new ArrayList<>();

    private Map<String, String> environment = Map.of();
    private String runs = "0";

    abstract Path adapter();

    abstract String nedPath();

    abstract String configuration(Setup setup);

    @Override
    Programs.Result launch(Setup setup, Path script) {
        Path scalars = folder.resolve("results.sca");
        Programs.write(
                folder.resolve("omnetpp.ini"),
                "include " + adapter().resolve("checks/omnetpp.ini") + "\n[Config Check]\nrepeat = 2\nseed-set = "
                        + setup.run
                        + "\n*.player.script = \"" + script + "\"\n" + String.join("\n", settings) + "\n"
                        + configuration(setup));
        Programs.Result result = Programs.run(
                folder,
                environment,
                List.of("bash", "-c", "ulimit -v 1048576; exec \"$@\"", "-", "opp_run", "-u", "Cmdenv", "-c", "Check"),
                List.of(
                        "-r",
                        runs,
                        "-l",
                        Programs.BUILD.resolve("play"),
                        "-n",
                        adapter().resolve("checks") + ":" + nedPath()),
                "--output-scalar-file=" + scalars,
                "--cmdenv-status-frequency=1000s");
        try {
            String seed = !Files.exists(scalars)
                    ? ""
                    : Files.readAllLines(scalars).stream()
                            .filter(line -> line.contains(" v2vfadeSeed "))
                            .map(line -> "\n@seed " + line.substring(line.lastIndexOf(' ') + 1))
                            .findFirst()
                            .orElse("");
            return new Programs.Result(result.exit(), result.text() + seed);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void aGermanLocaleChangesNothing() {
        Setup setup = new Setup().model("cascaded-d", Map.of("k", "0.4")).level(-88, 0);
        List<String> usual = play(setup, crossing()).lines;
        environment = Programs.german();
        assertThat(play(setup, crossing()).lines).hasSizeGreaterThan(200).isEqualTo(usual);
        Programs.figure("the same under de_DE");
    }

    @Test
    void aRunIsTheSameWhenItIsNotItsProcesssFirst() {
        List<Double> alone = play(new Setup(), crossing()).frames.stream()
                .map(frame -> frame.dbm)
                .toList();
        runs = "0,1";
        assertThat(play(new Setup(), crossing()).frames.subList(200, 400))
                .extracting(frame -> frame.dbm)
                .isEqualTo(alone);
    }

    @Test
    void theExampleShowsFadingCostingRange() {
        assertFadingCostsRange(
                Programs.run(folder, adapter().resolve("example/run"), HOST).ok());
    }
}
