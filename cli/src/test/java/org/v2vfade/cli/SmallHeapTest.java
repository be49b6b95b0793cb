package org.v2vfade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.v2vfade.fixtures.Results;

/** What the command does in a JVM with little memory. */
class SmallHeapTest {
    private static final String TRACE = "channel: none\nnetwork: {trace: trace}";

    private static String repeat(int times, IntFunction<String> piece) {
        return IntStream.range(0, times).mapToObj(piece).collect(Collectors.joining());
    }

    private static Arguments of(String message, Supplier<String> scenario, Supplier<String> trace) {
        return Arguments.of(message, scenario, trace);
    }

    static Stream<Arguments> inputs() {
        return Stream.of(
                of("from 1 to 4096", () -> "link: {}\nchannel: {model: cascaded-b, sinusoids: 2000000000}", () -> ""),
                of(
                        "limit of 10000 points",
                        () -> "link: {}\nchannel: none\nsweep:\n"
                                + repeat(9, i -> "  k" + i + ": [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]\n"),
                        () -> ""),
                of(
                        "limit of 2 to 100000",
                        () -> "channel: none\nnetwork: {highway: {length: 9000 km, density: 9000 /km}}",
                        () -> ""),
                of(
                        "limit of 999 digits",
                        () -> "link: {}\nchannel: {model: cascaded-d, k: " + "1".repeat(2_000_000) + "}",
                        () -> ""),
                of(
                        "8 MB of text",
                        () -> "name: &a " + "x".repeat(100_000) + "\nseed: [" + "*a, ".repeat(5000) + "]",
                        () -> ""),
                of(
                        "there may be more",
                        () -> "sweep: {seed: [" + "1, ".repeat(9999) + "]}\n" + repeat(5000, i -> "k" + i + ": 1\n"),
                        () -> ""),
                of("trace:1: truncated", () -> TRACE, () -> "$node_(0)" + " ".repeat(900_000) + "\" x"),
                of(
                        "trace:3: x must be a number",
                        () -> TRACE,
                        () -> "time;id;x;y\n0;a;1.5;1\n1;a;1" + " 000".repeat(200_000) + ";1"),
                of("limit of 4 MB", () -> "# padding\n".repeat(500_000), () -> ""),
                of("limit of 300000 values", () -> "a: [" + "1,\n".repeat(1_000_000) + "]", () -> ""),
                of("limit of 32 levels", () -> "a: " + "[".repeat(1_000_000), () -> ""),
                of(
                        "with aliases expanded",
                        () -> "a0: &a0 [x, x]\n"
                                + repeat(20, i -> "a%d: &a%<d [*a%d, *a%<d, *a%<d, *a%<d]\n".formatted(i + 1, i)),
                        () -> ""),
                of("or the line is longer than the limit", () -> TRACE, () -> "time,id,x,y\n" + "9".repeat(20_000_000)),
                of("past a limit", () -> TRACE, () -> "<fcd-export><a b='" + "a".repeat(20_000_000)),
                of("past a limit", () -> TRACE, () -> "<fcd-export>" + "<a>".repeat(100_000)),
                of(
                        "decompressed size is past the limit",
                        () -> TRACE,
                        () -> "<fcd-export>" + ("<a/>" + " ".repeat(4000)).repeat(10_000)),
                of(
                        "limit of 100000 vehicles at once",
                        () -> TRACE,
                        () -> "time,id,x,y\n" + repeat(100_001, i -> "0," + i + ",0,0\n")),
                of(
                        "limit of 1000000 vehicles",
                        () -> TRACE,
                        () -> "time,id,x,y\n" + repeat(1_000_001, i -> i + "," + i + ",0,0\n")));
    }

    /** Each input is past one limit. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("inputs")
    @Execution(ExecutionMode.CONCURRENT)
    void theRefusalNamesTheLimit(
            String message, Supplier<String> scenario, Supplier<String> trace, @TempDir Path folder) throws Exception {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("trace")))) {
            out.write(trace.get().getBytes(StandardCharsets.UTF_8));
        }
        Tool result = Jvm.run(folder, Jvm.tool("128m"), "check", Tool.scenario(folder, scenario.get()));
        assertThat(result.out()).contains(message).doesNotContain("\tat ").hasSizeLessThan(20_000);
        assertThat(result.exit()).isEqualTo(2);
    }

    /** A copy of either table for each of the 1,000 points would fill the heap. */
    @Test
    void aSweepSharesItsErrorTableAndItsPathLossTable(@TempDir Path folder) throws Exception {
        Files.writeString(
                folder.resolve("per.csv"),
                "snr_db,per\n" + repeat(20_000, i -> i / 1000.0 + "," + (1 - i / 20_000.0) + "\n"));
        Path file = Tool.scenario(
                folder,
                "channel: none\nradio: {error-model: table, error-table: per.csv}\nlink: {distance: 90 m, path-loss: {model: table, points: ["
                        + repeat(8000, i -> "[" + (i + 1) + " m, " + (50 + i / 100.0) + " dB], ")
                        + "]}}\nsweep: {seed: [" + repeat(1000, i -> i + ", ") + "]}");

        Tool result = Jvm.run(folder, Jvm.tool("128m"), "check", file);

        assertThat(result.exit()).as(result.out()).isZero();
    }

    /** Runs when {@code -Dv2vfade.traces} names the folder of the real traces. */
    @Test
    @EnabledIfSystemProperty(named = "v2vfade.traces", matches = ".+")
    void theMotorwayRunsAtThreeKilometresInASmallHeap(@TempDir Path folder) throws Exception {
        Path trace = Path.of(System.getProperty("v2vfade.traces"), "motorway.fcd.xml.gz")
                .toAbsolutePath();
        Path file = Tool.scenario(folder, "channel: cascaded-d\nnetwork: {range: 3000 m, trace: '" + trace + "'}");
        Tool result = Jvm.run(folder, Jvm.tool("256m", true), "run", file, "--out", folder.resolve("out"));
        assertThat(result.exit()).as(result.out()).isZero();
        assertThat(Results.record(folder.resolve("out")).get("vehicles").asInt())
                .isEqualTo(634);
        assertThat(Results.record(folder.resolve("out"))
                        .at("/scenario/duration")
                        .asText())
                .isEqualTo("59 s");
    }
}
