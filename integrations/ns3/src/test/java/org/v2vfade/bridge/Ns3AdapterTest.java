package org.v2vfade.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Gain;
import org.v2vfade.api.Query;
import org.v2vfade.sim.ofdm.DelayProfile;
import org.v2vfade.sim.ofdm.MultipathModel;

@EnabledIfSystemProperty(named = "v2vfade.native", matches = ".+")
class Ns3AdapterTest {
    private static final String ATTRIBUTE = "--ns3::CascadedFadingPropagationLossModel::";
    private static final String SPECTRUM = "--ns3::CascadedFadingSpectrumPropagationLossModel::";

    @TempDir
    Path folder;

    /** A provider of a third party, which throws after three seconds. */
    public static class Brittle implements ChannelProvider {
        @Override
        public String name() {
            return "brittle";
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
        public ChannelModel create(ChannelSettings settings) {
            return (query, gain) -> gain.set(0.5, 1 / (query.timeNanos() > 3e9 ? 0 : 2));
        }
    }

    @Test
    void gainsEqualTheJavaApisAndAreContinuousOverACourseChange() throws IOException {
        List<String> lines = Native.program(
                        "probe",
                        ATTRIBUTE + "K=1.5",
                        ATTRIBUTE + "Frequency=5.8e9",
                        ATTRIBUTE + "Parameters=sinusoids=[8, 24]")
                .lines()
                .toList();
        ChannelModel model = ChannelProviders.load()
                .create("cascaded-d", Map.of("k", "1.5", "sinusoids", "[8, 24]"), 5.8e9, Long.parseLong(lines.get(0)));
        Map<Long, Complex> gains = new HashMap<>();
        double worst = 0;
        for (String line : lines.subList(1, lines.size())) {
            double[] row =
                    Stream.of(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
            double t = row[0] / 1e9;
            double north = Math.min(t, 3) - 1;
            double late = Math.max(0, t - 3);
            Query query =
                    new Query().setPathMetres(Math.hypot(20 + 3 * late - (100 - 10 * t), 15 * north + 4 * late - 5));
            query.transmitter().setTravelledMetres(20 + 15 * north + 5 * late);
            query.receiver().setTravelledMetres(10 * t);
            Gain expected = new Gain();
            model.gain(query, expected);
            worst = Math.max(worst, Math.hypot(row[1] - expected.re(), row[2] - expected.im()));
            assertThat(row[3]).isCloseTo(10 + 10 * Math.log10(expected.power()), within(1e-7));
            gains.put((long) row[0], new Complex(row[1], row[2]));
        }
        assertThat(gains).hasSize(69);
        assertThat(worst).isLessThan(1e-9);
        // The gain is under 20 and its frequencies under 500 Hz, which bounds its change in 2 ns.
        double step =
                gains.get(3_000_000_001L).subtract(gains.get(2_999_999_999L)).abs();
        assertThat(step).isLessThan(20 * 2 * Math.PI * 500 * 2e-9);
        Native.figure("gains within %.1e of Java's; step at a course change %.1e", worst, step);
    }

    @Test
    void theBandsEqualJavasMultipathModelForEachNamedProfile() {
        ChannelProvider provider = ChannelProviders.load().get("cascaded-d");
        Query query = new Query().setTimeNanos(2_000_000_000).setPathMetres(40).setBlockedByVehicle(true);
        query.transmitter().setId(0).setTravelledMetres(40);
        query.receiver().setId(1).setTravelledMetres(20);
        for (String profile : DelayProfile.names()) {
            List<String> lines = Native.program(
                            "probe",
                            "--mode=spectrum",
                            SPECTRUM + "Multipath=" + profile,
                            SPECTRUM + "ScattererSpeed=5",
                            SPECTRUM + "ChannelConditionModel=ns3::NeverLosVehicleChannelConditionModel")
                    .lines()
                    .toList();
            ChannelSettings settings = ChannelSettings.of(
                    provider, Map.of("scatterer-speed", "5 m/s"), 5.9e9, Long.parseLong(lines.get(0)));
            double[] java = new MultipathModel(provider, settings, DelayProfile.named(profile)).spectrum(query);
            assertThat(lines.stream().skip(1).mapToDouble(Double::parseDouble).toArray())
                    .containsExactly(java, within(1e-9));
        }
    }

    @Test
    void aBadProfileStopsNs3WithASentence() {
        Native.Result result = Native.run(
                Map.of(),
                List.of(Native.BUILD.resolve("probe").toString(), "--mode=spectrum", SPECTRUM + "Multipath=motorway"));
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.text()).contains("SpectrumPropagationLossModel: ", "motorway", "highway-los");
    }

    @Test
    void theModulesOwnSuitesPass() {
        for (String suite : List.of("link-states", "motion", "spectrum", "warnings")) {
            assertThat(Native.program("test-runner", "--suite=v2vfade-" + suite, "--verbose"))
                    .contains("PASS v2vfade-" + suite);
        }
    }

    /** Git then writes a link as a file that holds its target. */
    @Test
    void theModuleInstallsFromACheckoutWithNoSymbolicLinks() {
        shell("""
                mkdir -p checkout/ns3 tree/src/core tree/contrib/v2vfade
                touch tree/src/core/CMakeLists.txt
                cp -R "$ROOT/integrations/native" checkout
                cp -R "$ROOT"/integrations/ns3/{*.txt,*.cmake,doc,examples,model,test} checkout/ns3
                printf ../native >checkout/ns3/native
                cp checkout/ns3/native tree/contrib/v2vfade # left by an earlier, plain copy
                cmake -P checkout/ns3/install.cmake tree
                for part in doc examples model test native/all.cc native/include native/src; do
                  diff -r "$ROOT/integrations/ns3/$part" "tree/contrib/v2vfade/$part"
                done
                """).ok();
        Native.Result elsewhere = shell("cmake -P checkout/ns3/install.cmake checkout");
        assertThat(elsewhere.exit()).isEqualTo(1);
        assertThat(elsewhere.text().replaceAll("\\s+", " ")).contains("is not the source tree of ns-3");
    }

    @Test
    void theSeedRunAndStreamDecideTheGains() {
        String first = Native.program("probe", "--RngRun=5");
        assertThat(Native.program("probe", "--RngRun=5")).isEqualTo(first);
        for (String other : List.of("--RngRun=6", "--RngSeed=2", "--stream=2")) {
            assertThat(Native.program("probe", "--RngRun=5", other).lines())
                    .doesNotContainAnyElementsOf(first.lines().toList());
        }
    }

    @Test
    void anAttributeThatChangesLaterTakesEffect() {
        assertThat(Native.program("probe", "--lateModel=none"))
                .doesNotContain("3470000000 1 0 10")
                .contains("3530000000 1 0 10");
    }

    @Test
    void theErrorRateThroughNs3sWifiMeetsOurTheory() throws IOException {
        double[] theory = Native.ours(
                folder,
                "channel: cascaded-d\nlink: {}\nsweep: {link.mean-snr: [6 dB, 10 dB, 15 dB]}",
                "summary.csv",
                "per_theory");
        double[] measured = Stream.of(6, 10, 15)
                .mapToDouble(snr -> Double.parseDouble(Native.program("probe", "--mode=per", "--snr=" + snr)))
                .toArray();
        assertThat(measured).containsExactly(theory, within(0.02));
        Native.figure(
                "PER at 6, 10 and 15 dB %.4f, %.4f, %.4f against %.4f, %.4f, %.4f",
                measured[0], measured[1], measured[2], theory[0], theory[1], theory[2]);
    }

    private static String stop(Map<String, String> environment, String... attributes) {
        Native.Result result = Native.run(
                environment,
                Stream.concat(
                                Stream.of(Native.BUILD.resolve("probe").toString()),
                                Stream.of(attributes).map(text -> ATTRIBUTE + text))
                        .toList());
        assertThat(result.exit()).as(result.text()).isEqualTo(1);
        assertThat(result.text())
                .contains("ns3::CascadedFadingPropagationLossModel: ")
                .doesNotContain("\tat ", "fatal error");
        return result.text();
    }

    @Test
    void aFailureStopsNs3WithASentence() throws IOException {
        assertThat(stop(Map.of("V2VFADE_JVM", folder + "/libjvm.so"), "Model=nakagami"))
                .contains("cannot load the JVM", folder + "/libjvm.so");
        assertThat(stop(Map.of("V2VFADE_CLASSPATH", folder + "/gone.jar"), "Model=nakagami"))
                .contains("cannot read the jar", "gone.jar");
        assertThat(stop(Map.of("V2VFADE_CLASSPATH", folder.toString()), "Model=nakagami"))
                .contains("needs the plugin's and the bridge's jars");
        assertThat(stop(Map.of(), "Model=cascaded-z")).contains("unknown channel model 'cascaded-z'", "cascaded-d");
        assertThat(stop(Map.of(), "K=-1")).contains("k must be", "'-1'");
        assertThat(stop(Map.of(), "ScattererSpeed=-1")).contains("scatterer-speed must be", "'-1 m/s'");
        assertThat(stop(Map.of(), "Frequency=0")).contains("carrier frequency");
        assertThat(stop(Map.of(), "Parameters=sinusoids")).contains("name=value");
        assertThat(stop(Map.of(), "Model=nakagami", "ClassPath=gone.jar")).contains("gone.jar", "does not exist");
    }

    @Test
    void anotherProviderRunsAndItsFailureIsNamed() throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("META-INF/services")).resolve(ChannelProvider.class.getName()),
                Brittle.class.getName());
        String classes = Brittle.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .getPath();
        assertThat(stop(Map.of(), "Model=brittle", "ClassPath=" + folder + ":" + classes))
                .contains("2000000000 0.5 0 ", "'brittle' threw java.lang.ArithmeticException", "time 3000000001 ns");
    }

    /** At 950 m the mean SNR is 7.6 dB: enough with no fading, and about a third of the time under B. */
    @Test
    void theExampleShowsFadingCostingRange() {
        List<String> lines = Native.program("beacons").lines().toList();
        String[] last = lines.get(10).trim().split(" +");
        assertThat(Double.parseDouble(last[3])).isGreaterThan(0.8);
        assertThat(Double.parseDouble(last[5])).isBetween(0.25, 0.45);
    }

    /** Runs a page's commands on its program, against the installed files. */
    private String compile(String name, String language, String file, String compiler) throws IOException {
        String page = Files.readString(Native.ROOT.resolve("docs").resolve(name));
        Files.writeString(
                folder.resolve(file), page.split("```" + language + "\n")[1].split("```")[0]);
        return shell(page.substring(page.indexOf("```sh\n" + compiler) + "```sh\n".length())
                        .split("```")[0])
                .ok();
    }

    private Native.Result shell(String commands) {
        return Native.run(
                Map.of("PREFIX", Native.BUILD.resolve("installed").toString(), "ROOT", Native.ROOT.toString()),
                List.of("bash", "-ec", "cd \"$0\"\n" + commands, folder.toString()));
    }

    @Test
    @DisabledIfSystemProperty(named = "v2vfade.host", matches = ".+", disabledReason = "it names Debian's libraries")
    void theDocsProgramRuns() throws IOException {
        assertThat(compile("ns3.md", "cpp", "fading.cc", "g++")).containsPattern("\\d dBm");
    }

    @Test
    void theCProgramRunsWithTheInstalledLibrary() throws IOException {
        assertThat(compile("c.md", "c", "host.c", "gcc")).containsPattern("power \\d");
    }

    @Test
    void simulatorsAToDStartNoJvm() {
        assertThat(Native.run(
                                Map.of("V2VFADE_JVM", folder + "/libjvm.so"),
                                List.of(Native.BUILD.resolve("probe").toString()))
                        .ok()
                        .lines())
                .hasSize(70);
    }

    /** The header is at the path that it was released at. */
    @Test
    void aJvmLeavesTheHostItsLocale() throws IOException {
        Files.writeString(folder.resolve("host.c"), """
                #include <stdio.h>
                #include <stdlib.h>
                #include "v2vfade.h"
                int main(void) {
                    int opened = v2vfade_open("nakagami", "m=1.5", NULL, 5.9e9, 1) != NULL;
                    printf("%d %g", opened, strtod("0.4", NULL));
                }
                """);
        assertThat(shell("""
                        localedef -i de_DE -f UTF-8 ./de_DE.UTF-8
                        cc host.c -I"$ROOT/integrations/ns3/capi" -L"$PREFIX/lib" -Wl,-rpath,"$PREFIX/lib" -lv2vfade
                        env LOCPATH="$PWD" LC_ALL=de_DE.UTF-8 ./a.out
                        """).ok()).isEqualTo("1 0.4");
    }

    /** Behind a vehicle, a K of 5 is a K of 1, in a provider that only Java has. */
    @Test
    void theBridgePassesOnAVehicleInThePath() throws IOException {
        Files.writeString(folder.resolve("host.c"), """
                #include <stdio.h>
                #include "v2vfade.h"
                static double in_phase(const char* parameters, int behind_vehicle) {
                    v2vfade_query query = {.receiver.id = 1};
                    double gain[2] = {0, 0};
                    v2vfade_obstructed_gain(v2vfade_open("fixed-to-mobile", parameters, NULL, 5.9e9, 1), &query, behind_vehicle, gain);
                    return gain[0];
                }
                int main(void) {
                    printf("%d %d", in_phase("k=5", 1) == in_phase("k=1", 0), in_phase("k=5", 1) == in_phase("k=5", 0));
                }
                """);
        assertThat(shell("""
                        cc host.c -I"$PREFIX/include" -L"$PREFIX/lib" -Wl,-rpath,"$PREFIX/lib" -lv2vfade
                        ./a.out
                        """).ok()).isEqualTo("1 0");
    }

    /** A tree with headers and no libraries: the system's libraries must not stand in for them. */
    @Test
    void cmakeNeverMixesTwoNs3s() {
        Native.Result result = shell("""
                mkdir -p tree/build
                ln -s "$(sed -n 's/^NS3_INCLUDE:PATH=//p' "$PREFIX/../CMakeCache.txt")" tree/build/include
                cmake -S "$ROOT/integrations/ns3" -B out -DCMAKE_PREFIX_PATH="$PWD/tree/build"
                """);
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.text().replaceAll("\\s+", " ")).contains("tree/build/include", "is not beside them");
    }
}
