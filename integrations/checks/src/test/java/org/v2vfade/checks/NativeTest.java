package org.v2vfade.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.api.ChannelMatrix;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Gain;
import org.v2vfade.api.Query;
import org.v2vfade.sim.ofdm.DelayProfile;
import org.v2vfade.sim.ofdm.MultipathModel;

/** Holds the C library to the Java plugin. */
@EnabledIfSystemProperty(named = "v2vfade.native", matches = ".+")
class NativeTest {
    private static final Path NATIVE = Programs.ROOT.resolve("integrations/native");
    private static final String SANITIZED = " -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all";
    private static final ChannelProviders PROVIDERS = ChannelProviders.load();

    /** Several tests use the same build. */
    private static final Map<List<Object>, Path> COMPILED = new HashMap<>();

    @TempDir
    static Path programs;

    private static int builds;
    private static long gains;

    @TempDir
    Path folder;

    /** Questions for answer.c, and Java's answers. */
    private final StringBuilder questions = new StringBuilder();

    private final List<String> answers = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(11);

    private Path compile(String compiler, Path program, String... more) throws IOException {
        List<Object> key = List.of(compiler, program, List.of(more));
        if (COMPILED.containsKey(key)) {
            return COMPILED.get(key);
        }
        Path output = programs.resolve("program" + COMPILED.size());
        List<Path> sources;
        try (Stream<Path> files = Files.list(NATIVE.resolve("src"))) {
            sources = files.filter(file -> file.toString().endsWith(".c")).toList();
        }
        Programs.run(
                        folder,
                        List.of(compiler.split(" ")),
                        List.of("-Wall", "-Wextra", "-Werror", "-o", output, program, "-I", NATIVE.resolve("include")),
                        compiler.contains("++") ? NATIVE.resolve("all.cc") : sources,
                        List.of(more),
                        "-lm")
                .ok();
        COMPILED.put(key, output);
        return output;
    }

    private List<String> ask(String compiler, Map<String, String> environment, String limit) throws IOException {
        Path program = compile(compiler, NATIVE.resolve("checks/answer.c"));
        Path file = Programs.write(folder.resolve("questions"), questions);
        return Programs.run(folder, environment, "bash", "-c", limit + "exec \"$@\"", "-", program, file)
                .ok()
                .lines()
                .toList();
    }

    private static long bits(double value) {
        return Double.doubleToRawLongBits(value);
    }

    private ChannelModel open(String model, String text, Map<String, String> parameters, double carrierHz) {
        long seed = random.nextBoolean() ? random.nextLong() : random.nextInt(-2, 3);
        questions.append("open %d %d %s %s\n".formatted(seed, bits(carrierHz), model, text));
        try {
            ChannelModel opened = PROVIDERS.create(model, parameters, carrierHz, seed);
            answers.add("opened");
            return opened;
        } catch (IllegalArgumentException e) {
            answers.add(e.getMessage());
            return null;
        }
    }

    private long id() {
        long[] edges = {0, 1, -1, Long.MIN_VALUE, Long.MAX_VALUE, 1L << 32};
        return random.nextBoolean() ? random.nextLong() : edges[random.nextInt(edges.length)];
    }

    /** From a millimetre to 10,000 km, where one wrong bit of a ring's table would show. */
    private double metres() {
        return random.nextInt(20) == 0 ? 0 : Math.pow(10, random.nextDouble(-3, 7));
    }

    private Query question(String verb) {
        Query query = new Query()
                .setPathMetres(metres() - 1)
                .setBlocked(random.nextInt(5) == 0)
                .setBlockedByVehicle(random.nextInt(3) == 0)
                .setTimeNanos((long) (1e9 * metres()) - 5);
        query.transmitter().setId(id()).setTravelledMetres(metres());
        query.receiver().setId(id()).setTravelledMetres(metres());
        questions.append(verb
                + " %d %d %d %d %d %d %d %d\n"
                        .formatted(
                                query.transmitter().id(),
                                query.receiver().id(),
                                bits(query.transmitter().travelledMetres()),
                                bits(query.receiver().travelledMetres()),
                                bits(query.pathMetres()),
                                query.blocked() ? 1 : 0,
                                query.blockedByVehicle() ? 1 : 0,
                                query.timeNanos()));
        return query;
    }

    private void gain(ChannelModel model) {
        Gain gain = new Gain();
        model.gain(question("gain"), gain);
        answers.add(bits(gain.re()) + " " + bits(gain.im()));
    }

    /** Every ring size up to 256 in every simulator, the default rings, and larger ones at random. */
    private void manyChannels() {
        for (int i = 0; i < 4 * 400; i++) {
            int size = i / 4 + 1;
            String rings = size <= 256
                    ? "[" + size + ", " + (257 - size) + "]"
                    : size <= 380 ? "16" : "[4096, " + random.nextInt(257, 4097) + "]";
            String k = i % 7 == 0 ? "0" : String.valueOf(Math.pow(10, random.nextDouble(-4, 6)));
            someGains(
                    "cascaded-" + "abcd".charAt(i % 4),
                    i % 4 < 2 ? Map.of("sinusoids", rings) : Map.of("sinusoids", rings, "k", k));
        }
        for (int i = 0; i < 60; i++) {
            String rings =
                    i == 0 ? "256" : i < 10 ? "16" : "[" + random.nextInt(1, 40) + ", " + random.nextInt(1, 40) + "]";
            someGains(
                    "double-ring",
                    i % 2 == 0 ? Map.of("sinusoids", rings) : Map.of("sinusoids", rings, "k", "" + i / 9.0));
        }
        for (int i = 0; i < 32; i++) {
            Map<String, String> terms = new TreeMap<>(Map.of("sinusoids", i % 3 == 0 ? "16" : "[" + (i + 1) + ", 20]"));
            List<String> names = List.of("los", "single", "double", "triple");
            for (int term = 0; term < 4 && i % 16 != 1; term++) {
                if ((i >> term & 1) == 1) {
                    terms.put(names.get(term), String.valueOf(random.nextDouble(0.1, 3)));
                }
            }
            someGains("multiple-scattering", terms);
        }
        gain(open("none", "", Map.of(), 5.9e9));
    }

    /** The scatterers have their default speed in a third of the channels, and stand in another third. */
    private void someGains(String name, Map<String, String> given) {
        Map<String, String> parameters = new TreeMap<>(given);
        int scatterers = random.nextInt(3);
        if (scatterers == 1) {
            parameters.put("scatterer-speed", "0");
        } else if (scatterers == 2) {
            parameters.put("scatterer-speed", random.nextDouble(100) + (random.nextBoolean() ? " km/h" : " m/s"));
        }
        String text = parameters.entrySet().stream().map(Object::toString).collect(Collectors.joining("; "));
        ChannelModel model = open(name, text, parameters, random.nextDouble(7e8, 6e10));
        for (int query = 0; query < 25; query++) {
            gain(model);
        }
    }

    private void assertJavasAnswers(List<String> lines, String point) {
        assertThat(lines).hasSize(answers.size() + 1).endsWith("decimal point " + point);
        List<String> asked = questions.toString().lines().toList();
        for (int i = 0; i < answers.size(); i++) {
            assertThat(lines.get(i)).as(asked.get(i)).isEqualTo(answers.get(i));
        }
    }

    /** V2VFADE_ONE_KERNEL runs the kernels that this processor would not choose. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "gcc -O2",
                "gcc -O2 -march=native",
                "gcc -O3 -march=native -DV2VFADE_ONE_KERNEL",
                "gcc -O2 -std=c99 -pedantic -DV2VFADE_ONE_KERNEL",
                "gcc -O0",
                "gcc" + SANITIZED,
                "g++ -O3 -march=native -Wno-error",
                "clang -O2",
                "clang -O2 -march=native",
                "clang -O3 -std=c99 -pedantic -DV2VFADE_ONE_KERNEL",
                "clang" + SANITIZED,
                "clang++ -O3 -march=native -x c++"
            })
    void gainsHaveJavasBits(String compiler) throws IOException {
        manyChannels();
        assertJavasAnswers(ask(compiler, Map.of(), compiler.contains("sanitize") ? "" : "ulimit -v 65536; "), ".");
        builds++;
        gains = answers.stream().filter(answer -> !answer.equals("opened")).count();
    }

    @AfterAll
    static void report() {
        Programs.figure("%d gains have Java's bits in %d builds, under the sanitizers or in 64 MB", gains, builds);
    }

    /** Values near the grammar's edges, and random ones made of its pieces. K in dB may differ in its last bit. */
    @Test
    void parametersAreReadAsJavaReadsThemInALocaleWithADecimalComma() throws IOException {
        List<String> values =
                new ArrayList<>(List.of(("0.4|.5|5.|+3|-0|-1|1e6|1000000.1|1E-400|1e400|60 dB|61dB|-3.5 DB|"
                                + "3\u2009dB|dB|NaN|Infinity|0x10|3d|1e|.|.-5|1.e1|1e1.0|1e99999999999|16|016|4096|4097|0|16.0|"
                                + "99999999999999999999|[1,2]|[ 8 , 24 ]|[1,2,3]|[,]|[16]|[|[1,2|\u00e4|"
                                + "5 m/s|5MPS|18 Km/h|18kmh|18 kph|18 kmph|11 mph|100 m/s|100.1 m/s|361 km/h|-0 m/s|5 m|m/s|5 m/s2|")
                        .split("\\|", -1)));
        String[] pieces = {"0", "1", "25", ".", "-", "+", "e", " ", "dB", "[", "]", ",", "\t", "\u3000", "m/s", "mph"};
        for (int i = 0; i < 5000; i++) {
            values.add(String.join(
                    "",
                    random.ints(random.nextInt(1, 6), 0, pieces.length)
                            .mapToObj(piece -> pieces[piece])
                            .toList()));
        }
        for (String value : values) {
            for (String name : List.of("k", "sinusoids", "scatterer-speed")) {
                ChannelModel model =
                        open("cascaded-d", " ;" + name + " = " + value + ";", Map.of(name, value.strip()), 5.9e9);
                if (model != null && !value.matches("(?is).*db.*")) {
                    gain(model);
                }
            }
        }
        assertThat(answers).filteredOn("opened"::equals).hasSizeBetween(500, 5000);
        open("cascaded-b", "k=3", Map.of("k", "3"), 5.9e9);
        open("multiple-scattering", "los=3", Map.of("los", "3"), 5.9e9);
        open("multiple-scattering", "k=3", Map.of("k", "3"), 5.9e9);
        open("none", "k=3", Map.of("k", "3"), 5.9e9);
        open("double-ring", "m=3", Map.of("m", "3"), 5.9e9);
        open("double-ring", "sinusoids=257", Map.of("sinusoids", "257"), 5.9e9);
        open("cascaded-c", "K=3", Map.of("K", "3"), 5.9e9);
        assertJavasAnswers(ask("gcc" + SANITIZED, Programs.german(), ""), ",");
    }

    /** A tap's amplitude goes through the C library's pow, so it may differ from Java's in its last bits. */
    @ParameterizedTest
    @ValueSource(strings = {"gcc" + SANITIZED, "g++ -O2"})
    void tapsAreThoseOfJavasMultipathModel(String compiler) throws IOException {
        Map<String, DelayProfile> profiles = new TreeMap<>(Map.of(
                "",
                DelayProfile.FLAT,
                " Flat",
                DelayProfile.FLAT,
                "[ {delay: 10 ns, power: 3 dB}, {Power:-6.5dB,delay:1.6 us, doppler: -1 kHz}, ]",
                DelayProfile.of(List.of(
                        new DelayProfile.Tap(10e-9, Math.pow(10, 0.3), 0),
                        new DelayProfile.Tap(1.6e-6, Math.pow(10, -0.65), 0)))));
        profiles.put(
                "[{delay: 0 ns, power: 0 dB, channel: cascaded-b}, {delay: 0 ns, power: 0 dB}, {channel: {sinusoids: [4, 9], model: double-ring, k: 2}, delay: 0 ns, power: 0 dB}]",
                DelayProfile.of(List.of(
                        new DelayProfile.Tap(0, 1, 0).withChannel("cascaded-b", Map.of()),
                        new DelayProfile.Tap(0, 1, 0),
                        new DelayProfile.Tap(0, 1, 0)
                                .withChannel("double-ring", Map.of("k", "2", "sinusoids", "[4, 9]")))));
        DelayProfile.names().forEach(name -> profiles.put(name, DelayProfile.named(name)));
        List<double[]> expected = new ArrayList<>();
        profiles.forEach((text, profile) -> {
            for (String name : List.of("cascaded-c", "cascaded-d", "double-ring")) {
                long seed = random.nextLong();
                questions.append(
                        "multipath %d %d %s k=4;scatterer-speed=3 m/s|%s\n".formatted(seed, bits(5.9e9), name, text));
                ChannelProvider provider = PROVIDERS.get(name);
                MultipathModel model = new MultipathModel(
                        provider,
                        ChannelSettings.of(provider, Map.of("k", "4", "scatterer-speed", "3 m/s"), 5.9e9, seed),
                        profile);
                for (int i = 0; i < 20; i++) {
                    expected.add(taps(model, question("taps")));
                }
            }
        });
        assertJavasTaps(compiler, expected);
    }

    /** One end in three stands. */
    private Query antennas(int rx, int tx, double spacing) {
        double[] motion = random.doubles(8, -40, 40).toArray();
        for (int velocity : new int[] {2, 6}) {
            if (random.nextInt(3) == 0) {
                Arrays.fill(motion, velocity, velocity + 2, 0);
            }
        }
        Query query = question("antennas %d %d %d".formatted(rx, tx, bits(spacing))
                + DoubleStream.of(motion).mapToObj(value -> " " + bits(value)).collect(Collectors.joining()));
        query.transmitter().setPosition(motion[0], motion[1], 0).setVelocity(motion[2], motion[3], 0);
        query.receiver().setPosition(motion[4], motion[5], 0).setVelocity(motion[6], motion[7], 0);
        return query;
    }

    @ParameterizedTest
    @ValueSource(strings = {"gcc" + SANITIZED, "g++ -O2"})
    void aMatrixHasJavasBits(String compiler) throws IOException {
        for (String name : List.of("cascaded-a", "cascaded-d", "double-ring", "none")) {
            ChannelModel model = open(name, "", Map.of(), 5.9e9);
            for (int i = 0; i < 40; i++) {
                double spacing = random.nextDouble(0.01, 2);
                ChannelMatrix matrix = new ChannelMatrix(model, random.nextInt(1, 9), random.nextInt(1, 9), spacing);
                matrix.fill(antennas(matrix.rxAntennas(), matrix.txAntennas(), spacing));
                answers.add(IntStream.range(0, matrix.rxAntennas() * matrix.txAntennas())
                        .mapToObj(pair -> matrix.gain(pair / matrix.txAntennas(), pair % matrix.txAntennas()))
                        .map(gain -> bits(gain.re()) + ";" + bits(gain.im()) + ";")
                        .collect(Collectors.joining()));
            }
        }
        antennas(9, 1, 0.5);
        answers.add("an end has 1 to 8 antennas, not 9");
        antennas(2, 2, 0);
        answers.add("the antennas' spacing must be above zero, not 0 m");
        assertJavasAnswers(ask(compiler, Map.of(), ""), ".");
    }

    @Test
    void eachTapHasItsMatrix() throws IOException {
        ChannelProvider provider = PROVIDERS.get("cascaded-d");
        MultipathModel model = new MultipathModel(
                provider, ChannelSettings.of(provider, Map.of(), 5.9e9, 7), DelayProfile.named("rural-los"));
        questions.append("multipath 7 %d cascaded-d |rural-los\n".formatted(bits(5.9e9)));
        Query query = antennas(3, 2, 0.5);
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (int i = 0; i < 3 * 2 * 3; i++) {
            Gain gain =
                    new ChannelMatrix(model.model(i % 3), 3, 2, 0.5).fill(query).gain(i / 6, i / 3 % 2);
            double amplitude = Math.sqrt(model.profile().taps().get(i % 3).power());
            numbers.add(amplitude * gain.re()).add(amplitude * gain.im());
        }
        assertJavasTaps("gcc -O2", List.of(numbers.build().toArray()));
    }

    @Test
    void kDefaultsToThatOfTheProfile() throws IOException {
        List<double[]> expected = new ArrayList<>();
        ChannelProvider provider = PROVIDERS.get("cascaded-d");
        Map<String, String> defaults = new TreeMap<>(Map.of(
                "crossing-nlos",
                "0",
                "highway-nlos",
                "0",
                "urban-los",
                "3",
                "measured-urban",
                "3.76",
                "measured-highway-light",
                "12.6"));
        defaults.forEach((profile, k) -> {
            questions.append("multipath 7 %d cascaded-d |%s\n".formatted(bits(5.9e9), profile));
            MultipathModel model = new MultipathModel(
                    provider, ChannelSettings.of(provider, Map.of("k", k), 5.9e9, 7), DelayProfile.named(profile));
            for (int i = 0; i < 20; i++) {
                expected.add(taps(model, question("taps")));
            }
        });
        assertJavasTaps("gcc -O2", expected);
    }

    private void assertJavasTaps(String compiler, List<double[]> expected) throws IOException {
        List<String> lines = ask(compiler, Map.of(), "").stream()
                .filter(line -> line.endsWith(" "))
                .toList();
        assertThat(lines).hasSameSizeAs(expected);
        for (int i = 0; i < lines.size(); i++) {
            assertThat(Stream.of(lines.get(i).split(" "))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .containsExactly(expected.get(i), within(1e-14));
        }
    }

    private static double[] taps(MultipathModel model, Query query) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        Gain gain = new Gain();
        for (int tap = 0; tap < model.profile().taps().size(); tap++) {
            model.gain(tap, query, gain);
            numbers.add(model.profile().taps().get(tap).delaySeconds())
                    .add(gain.re())
                    .add(gain.im());
        }
        return numbers.build().toArray();
    }

    @Test
    void aProfileThatCannotBeOneIsASentence() throws IOException {
        Map<String, String> causes = new TreeMap<>(Map.of(
                "highway",
                "rural-los, urban-los",
                "[]",
                "1 to 32 taps",
                "[" + "{delay: 0 ns, power: 0 dB},".repeat(33) + "]",
                "1 to 32 taps",
                "[{delay: 0 ns, power: 0 dB}, {delay: 100, power: 0 dB}]",
                "tap 2: delay must be",
                "[{delay: 2 us, power: 0 dB}]",
                "from 0 to 1.6 us",
                "[{delay: 0 ns, power: 0.5}]",
                "power must be",
                "[{delay: 0 ns}]",
                "needs a delay and a power",
                "[{delay: 0 ns, delay: 1 ns, power: 0 dB}]",
                "each once",
                "[{delay: 9 ns, power: 0 dB}, {delay: 0 ns, power: 0 dB}]",
                "list the earliest first",
                "[{delay: 0 ns, power: 0 dB]",
                "in braces"));
        causes.keySet()
                .forEach(text -> questions.append("multipath 1 %d cascaded-b |%s\n".formatted(bits(5.9e9), text)));
        questions.append("multipath 1 %d cascaded-b k=1|urban-los\ntaps 0 1\n".formatted(bits(5.9e9)));
        Iterator<String> lines = ask("gcc" + SANITIZED, Map.of(), "").iterator();
        causes.values().forEach(cause -> assertThat(lines.next()).contains(cause));
        assertThat(lines.next()).contains("no parameter 'k'");
        assertThat(lines.next()).contains("null pointer");
    }

    @Test
    void decibelsAreAPowerRatio() throws IOException {
        gain(open("cascaded-c", "k=20 dB", Map.of("k", "100"), 5.9e9));
        assertJavasAnswers(ask("gcc -O2", Map.of(), ""), ".");
    }

    @Test
    void whatCannotBeDoneIsASentence() throws IOException {
        for (String text : List.of("nakagami ", " ", "cascaded-d k", "cascaded-d k=1;k=1", "cascaded-d ")) {
            questions.append("open 1 %d %s\n".formatted(bits(5.9e9), text));
        }
        questions.append("gain 0 1 %d 0 0 0\nopen 1 0 cascaded-a \ngain 0 1 0 0 0 0\n".formatted(bits(Double.NaN)));
        questions.append("open 1 %d cascaded-b scatterer-speed=50 m/s\ngain 0 1 0 0 0 0 0 %d\n"
                .formatted(bits(6e10), Long.MAX_VALUE));
        assertThat(String.join("\n", ask("gcc" + SANITIZED, Map.of(), "")))
                .containsSubsequence(
                        "'nakagami'",
                        "needs a JVM",
                        "unknown channel model ''",
                        "name=value",
                        "'k' is given twice",
                        "opened",
                        "must be finite",
                        "carrier frequency must be positive",
                        "null pointer",
                        "count time from the start");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gcc -Ofast -march=native", "clang -O2 -ffast-math"})
    void aBuildThatWouldGiveWrongGainsRefusesToRun(String compiler) throws IOException {
        questions.append("open 1 %d cascaded-d \n".formatted(bits(5.9e9)));
        assertThat(ask(compiler + " -w", Map.of(), "").get(0)).contains("computes wrong gains");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gcc -O2", "clang" + SANITIZED})
    void theFleetFollowsVehicles(String compiler) throws IOException {
        Path test = compile(compiler, NATIVE.resolve("checks/fleet-test.c"), "-Wl,--wrap=malloc,--wrap=calloc");
        Programs.run(folder, test, NATIVE.resolve("checks/steps.txt")).ok();
    }

    @Test
    void theDocsProgramRunsWithTheDocsCommand() throws IOException {
        Programs.write(folder.resolve("host.c"), Programs.snippet("c.md", "", "c"));
        Files.createSymbolicLink(folder.resolve("integrations"), NATIVE.getParent());
        assertThat(Programs.run(folder, "bash", "-ec", Programs.snippet("c.md", "", "sh"))
                        .ok())
                .containsPattern("power \\d\\.\\d");
    }
}
