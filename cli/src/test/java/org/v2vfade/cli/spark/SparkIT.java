package org.v2vfade.cli.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Parameter;

/** Drives the launcher as a user does. Every route must give the local run's bytes. */
@Timeout(600)
class SparkIT {
    /** Starting Spark is most of each run, and the optimising compiler only slows that. */
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    private static final String KRYO =
            " -Dspark.serializer=org.apache.spark.serializer.KryoSerializer -Dspark.kryo.registrationRequired=true";

    @TempDir
    static Path folder;

    private static Path plugin;

    private record Run(Process process, Path log) {
        String end(int exit) throws Exception {
            assertThat(process.waitFor()).as(Files.readString(log)).isEqualTo(exit);
            return Files.readString(log);
        }
    }

    /** A third party's provider: D under another name, which fails at a K of 13. */
    public static class Renamed implements ChannelProvider {
        static final Parameter<Double> K = Parameter.powerRatio("k", "K", 1, 100);

        @Override
        public String name() {
            return "renamed";
        }

        @Override
        public String description() {
            return "For tests.";
        }

        @Override
        public int apiVersion() {
            return API_VERSION;
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(K);
        }

        @Override
        public ChannelModel create(ChannelSettings settings) {
            return settings.get(K) == 13
                    ? (query, gain) -> {}
                    : ChannelProviders.load(ChannelProviders.class.getClassLoader())
                            .create(
                                    "cascaded-d",
                                    Map.of("k", settings.get(K).toString()),
                                    settings.carrierHz(),
                                    settings.seed());
        }
    }

    @BeforeAll
    static void runLocally() throws Exception {
        plugin = folder.resolve("renamed.jar");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(plugin))) {
            String entry = Renamed.class.getName().replace('.', '/') + ".class";
            jar.putNextEntry(new JarEntry(entry));
            Renamed.class.getClassLoader().getResourceAsStream(entry).transferTo(jar);
            jar.putNextEntry(new JarEntry("META-INF/services/" + ChannelProvider.class.getName()));
            jar.write(Renamed.class.getName().getBytes(StandardCharsets.UTF_8));
        }
        Files.copy(Standalone.ROOT.resolve("sample-scenarios/town.fcd.xml.gz"), folder.resolve("town.xml.gz"));
        Files.writeString(
                folder.resolve("town.poly.xml"),
                "<additional><poly id='a' type='building' shape='110,110 190,110 190,190 110,190'/></additional>");
        Files.writeString(folder.resolve("study.yaml"), """
                replications: 30
                channel: renamed
                radio: {error-model: nist}
                network: {trace: town.xml.gz, buildings: town.poly.xml, path-loss: urban, shadowing: true, mac: edca}
                sweep: {channel.k: [0, 3]}
                """);
        run("local").end(0);
    }

    private static List<String> arguments(String out, String... more) {
        return Stream.concat(
                        Stream.of(
                                "run",
                                folder + "/study.yaml",
                                "--set",
                                "seed=7",
                                "--plugin",
                                plugin.toString(),
                                "--out",
                                folder + "/" + out),
                        Stream.of(more))
                .toList();
    }

    private static Run run(String out, String... more) throws IOException {
        Path log = Files.createTempFile(folder, "run", ".log");
        ProcessBuilder builder =
                new ProcessBuilder(Stream.concat(Stream.of(Standalone.ROOT + "/v2vfade"), arguments(out, more).stream())
                        .toList());
        builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        builder.environment().put("JAVA_OPTS", QUICK_START + (out.equals("kryo") ? KRYO : ""));
        return new Run(
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start(), log);
    }

    private static void assertSameAsLocal(String out) {
        for (String table : List.of("summary.csv", "prr.csv", "bursts.csv", "pir.csv")) {
            assertThat(folder.resolve(out).resolve(table))
                    .hasSameBinaryContentAs(folder.resolve("local").resolve(table));
        }
    }

    /** Waits until some replications are saved. Each takes about 2 KB. */
    private static void awaitSaved(Run run, String out) throws Exception {
        long bytes = 0;
        while (bytes < 15_000) {
            assertThat(run.process().isAlive()).as(Files.readString(run.log())).isTrue();
            Thread.sleep(20);
            File[] hidden = folder.resolve(out).toFile().listFiles();
            bytes = hidden == null
                    ? 0
                    : Stream.of(hidden)
                            .mapToLong(inner -> new File(inner, "units.bin").length())
                            .sum();
        }
    }

    @Test
    void twoLocalCoresAgreeEvenWhenKilledAndResumed() throws Exception {
        Run first = run("two cores #1", "--spark", "local[2]");
        awaitSaved(first, "two cores #1");
        Standalone.kill(first.process());
        assertThat(run("two cores #1", "--spark", "local[2]", "--resume").end(0))
                .contains("Resuming after");
        assertSameAsLocal("two cores #1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ofdm", "ofdm-fast"})
    void theOfdmReceiversAgree(String model) throws Exception {
        List<String> ofdm = List.of(
                "--set",
                "radio.error-model=" + model,
                "--set",
                "multipath=urban-los",
                "--set",
                "replications=3",
                "--set",
                "duration=5s");
        run(model, ofdm.toArray(String[]::new)).end(0);
        run(
                        model + " on Spark",
                        Stream.concat(ofdm.stream(), Stream.of("--spark", "local[2]"))
                                .toArray(String[]::new))
                .end(0);
        for (String file :
                List.of("summary.csv", "prr.csv", model.equals("ofdm") ? "receiver.csv" : "pir.csv", "report.html")) {
            assertThat(folder.resolve(model + " on Spark").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve(model).resolve(file));
        }
    }

    @Test
    void aLocalRunCanBeFinishedOnSparkWithKryo() throws Exception {
        Run first = run("kryo");
        awaitSaved(first, "kryo");
        Standalone.kill(first.process());
        assertThat(run("kryo", "--spark", "local[2]", "--resume").end(0)).contains("Resuming after");
        assertSameAsLocal("kryo");
    }

    @Test
    void aClusterAgreesUnderSparkSubmitAndWhenItLosesAWorker() throws Exception {
        try (Standalone cluster = new Standalone(folder)) {
            List<String> submit = new ArrayList<>(List.of(
                    "org.apache.spark.deploy.SparkSubmit",
                    "--master",
                    cluster.master,
                    Standalone.ROOT + "/integrations/spark/target/v2vfade-submit.jar"));
            submit.addAll(arguments("submitted"));
            assertThat(cluster.start("submit", submit).waitFor())
                    .as(cluster.log("submit"))
                    .isZero();
            assertSameAsLocal("submitted");
            assertThat(cluster.log("submit")).contains("(executor 0)", "(executor 1)");

            Run run = run("wounded", "--spark", cluster.master);
            awaitSaved(run, "wounded");
            Standalone.kill(cluster.workers.get(0));
            assertThat(run.end(0)).contains("Lost executor");
            assertSameAsLocal("wounded");
        }
    }

    @Test
    void refusalsComeBeforeAnyJobAndADeadMasterIsNamed() throws Exception {
        String closed = "spark://127.0.0.1:" + Standalone.freePort();
        assertThat(run("none", "--spark", closed, "--set", "radio.rate=5").end(2))
                .contains("needs a unit")
                .doesNotContain("master");
        assertThat(run("none", "--spark", closed, "--packets").end(2)).contains("summaries, not packets");
        assertThat(run("none", "--spark", "lokal").end(2)).contains("'lokal'");
        assertThat(run("none", "--spark", closed).end(1))
                .contains(closed + " does not answer")
                .doesNotContain("\tat ");
        assertThat(run("none", "--spark", "local[2]", "--set", "channel.k=13").end(1))
                .contains("'renamed' returned (NaN, NaN)")
                .doesNotContain("\tat ");
        assertThat(folder.resolve("none")).doesNotExist();
    }
}
