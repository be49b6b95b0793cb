package org.v2vfade.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The JMH benchmarks and the peers' programs, back to back, as ratios. */
final class KernelComparison {

    private KernelComparison() {}

    /**
     * Nanoseconds in the median start. A start counts with its best round, since a shared machine only ever adds time.
     * By benchmark: its parameter's value if it has one, or else its method's name.
     */
    private static Map<String, Double> measure(String java, int forks, boolean all, String... flags)
            throws RunnerException {
        Map<String, Double> nanos = new HashMap<>();
        ChainedOptionsBuilder options = all
                ? new OptionsBuilder()
                : new OptionsBuilder().param("setting", "cascaded-d 16 1").exclude("frame|plainFormula|matrix");
        options.jvm(java)
                .jvmArgsAppend(flags)
                .forks(forks)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        for (RunResult result : new Runner(options.build()).run()) {
            String name = result.getParams().getParamsKeys().stream()
                    .findFirst()
                    .map(result.getParams()::getParam)
                    .orElse(result.getPrimaryResult().getLabel());
            nanos.put(
                    name,
                    Starts.median(result.getBenchmarkResults().stream()
                            .mapToDouble(start ->
                                    start.getPrimaryResult().getStatistics().getMin())
                            .toArray()));
        }
        return nanos;
    }

    private static double of(Map<String, Double> nanos, String name) {
        return Objects.requireNonNull(nanos.get(name), name);
    }

    private static double peer(Path peers, Object... words) throws IOException, InterruptedException {
        words[0] = peers.resolve(words[0].toString());
        return Starts.medians(
                Starts.COUNT,
                () -> Double.parseDouble(Command.run("", words).text().strip()))[0];
    }

    static void againstPeers(Path peers) throws IOException, InterruptedException, RunnerException {
        Map<String, Double> ours = measure(System.getProperty("java.home") + "/bin/java", Starts.COUNT, true);
        double jakes = peer(peers, "jakes", 1);
        row("D through the SPI, 1 link", of(ours, "cascaded-d 16 1"), "ns-3 Jakes", jakes);
        for (int sinusoids : new int[] {8, 32, 64}) {
            row(sinusoids + " sinusoids a ring", of(ours, "cascaded-d " + sinusoids + " 1"), "ns-3 Jakes", jakes);
        }
        for (String usual : new String[] {"cascaded-d 16 1", "cascaded-d 64 1", "double-ring 16 1"}) {
            row(usual.replaceFirst(" 1$", ", still"), of(ours, usual + " 0m/s"), "scatterers move", of(ours, usual));
        }
        row("D in a batch of 100", of(ours, "batch"), "ns-3 Jakes", jakes);
        row("1,000 links", of(ours, "cascaded-d 16 1000"), "ns-3 Jakes", peer(peers, "jakes", 1000));
        row("100,000 links", of(ours, "cascaded-d 16 100000"), "ns-3 Jakes", peer(peers, "jakes", 100_000));
        row("A whole packet of a link run", of(ours, "packet"), "ns-3 Jakes", jakes);
        row("A block of B, 10 us steps", of(ours, "1e-5"), "IT++ IFFT x 2", peer(peers, "itpp", "ifft"));
        row("A block of B, 1 ms steps", of(ours, "1e-3"), "IT++ MEDS x 2", peer(peers, "itpp", "sinusoids"));
        row("A whole ofdm frame", of(ours, "frame"), "IT++ Viterbi", peer(peers, "viterbi"));
        row("D through the SPI", of(ours, "cascaded-d 16 1"), "plain formula", of(ours, "plainFormula"));
        row("One gain of D", of(ours, "cascaded-d 16 1"), "a 4 x 4 matrix", of(ours, "matrix"));
        row("A with 8 sinusoids", of(ours, "cascaded-a 8 1"), "our double ring", of(ours, "double-ring 8 1"));
        row("B with 8 sinusoids", of(ours, "cascaded-b 8 1"), "our double ring", of(ours, "double-ring 8 1"));
    }

    private static void row(String work, double ours, String peer, double theirs) {
        System.out.printf("%-30s %7.1f ns   %-16s %7.1f ns   %5.1f x%n", work, ours, peer, theirs, theirs / ours);
    }

    /** The same benchmarks with other instruction sets, and on the JDK that OTHER_JAVA_HOME names. */
    static void otherJvms() throws RunnerException {
        String java = System.getProperty("java.home") + "/bin/java";
        variant("No flag", measure(java, Starts.COUNT, false));
        variant("-XX:UseAVX=2", measure(java, Starts.COUNT, false, "-XX:UseAVX=2"));
        String other = System.getenv("OTHER_JAVA_HOME");
        if (other != null) {
            variant(String.valueOf(Path.of(other).getFileName()), measure(other + "/bin/java", Starts.COUNT, false));
        }
    }

    private static void variant(String name, Map<String, Double> nanos) {
        System.out.printf(
                "%-30s query %.1f ns, in a batch %.1f ns, packet %.1f ns, blocks %.1f and %.1f ns%n",
                name,
                of(nanos, "cascaded-d 16 1"),
                of(nanos, "batch"),
                of(nanos, "packet"),
                of(nanos, "1e-5"),
                of(nanos, "1e-3"));
    }
}
