package org.v2vfade.checks;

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
        List<String> lines = Programs.output(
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
            Query query = new Query()
                    .setTimeNanos((long) row[0])
                    .setPathMetres(Math.hypot(20 + 3 * late - (100 - 10 * t), 15 * north + 4 * late - 5));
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
        Programs.figure("gains within %.1e of Java's; step at a course change %.1e", worst, step);
    }

    @Test
    void theBandsEqualJavasMultipathModelForEachNamedProfile() {
        ChannelProvider provider = ChannelProviders.load().get("cascaded-d");
        Query query = new Query().setTimeNanos(2_000_000_000).setPathMetres(40).setBlockedByVehicle(true);
        query.transmitter().setId(0).setTravelledMetres(40);
        query.receiver().setId(1).setTravelledMetres(20);
        for (String profile : DelayProfile.names()) {
            List<String> lines = Programs.output(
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

    /** 802.11g's first channel is at 2,412 MHz. The log-distance loss names no frequency. */
    @Test
    void theCarrierIsThatOfTheChannelsRadios() {
        for (String mode : List.of("--mode=yans", "--mode=spectrum-wifi", "--mode=late-yans")) {
            String found = Programs.output("probe", mode);
            assertThat(found)
                    .hasLineCount(70)
                    .isEqualTo(Programs.output("probe", mode, ATTRIBUTE + "Frequency=2.412e9"));
        }
        assertThat(Programs.output("probe", "--mode=yans", ATTRIBUTE + "Frequency=5.9e9"))
                .contains("warning: Frequency is 5.9e+09 Hz, but that of ns3::YansWifiPhy is 2.412e+09 Hz");
    }

    @Test
    void underAPathLossWithBuildingsAWallTakesTheLineOfSightAway() {
        assertThat(Programs.output("probe", "--mode=wall"))
                .hasLineCount(70)
                .isEqualTo(Programs.output("probe", "--mode=wall", ATTRIBUTE + "K=0"));
        assertThat(Programs.output("probe", "--mode=no-wall"))
                .isNotEqualTo(Programs.output("probe", "--mode=no-wall", ATTRIBUTE + "K=0"));
    }

    @Test
    void aBadProfileStopsNs3WithASentence() {
        Programs.Result result = Programs.run(
                folder,
                Map.of(),
                List.of(
                        Programs.BUILD.resolve("probe").toString(),
                        "--mode=spectrum",
                        SPECTRUM + "Multipath=motorway"));
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.text()).contains("SpectrumPropagationLossModel: ", "motorway", "highway-los");
    }

    @Test
    void theModulesOwnSuitesPass() {
        for (String suite : List.of("link-states", "motion", "spectrum", "warnings")) {
            assertThat(Programs.output("test-runner", "--suite=v2vfade-" + suite, "--verbose"))
                    .contains("PASS v2vfade-" + suite);
        }
    }

    @Test
    void theModuleInstallsWithTheCLibrary() {
        shell("""
                mkdir -p checkout/ns3 tree/src/core
                touch tree/src/core/CMakeLists.txt
                cp -R "$ROOT/integrations/native" checkout
                cp -R "$ROOT"/integrations/ns3/{*.txt,*.cmake,doc,examples,model,test} checkout/ns3
                cmake -P checkout/ns3/install.cmake tree
                for part in ns3/{doc,examples,model,test} native/{all.cc,include,src}; do
                  diff -r "$ROOT/integrations/$part" "tree/contrib/v2vfade/${part#ns3/}"
                done
                test ! -e tree/contrib/v2vfade/native/bridge
                """).ok();
        Programs.Result elsewhere = shell("cmake -P checkout/ns3/install.cmake checkout");
        assertThat(elsewhere.exit()).isEqualTo(1);
        assertThat(elsewhere.text().replaceAll("\\s+", " ")).contains("is not the source tree of ns-3");
    }

    /** An empty build_lib stands in for ns-3's. */
    @Test
    void aPlainCopyOfTheFolderSaysHowToInstall() {
        Programs.Result result = shell("""
                mkdir v2vfade
                cp "$ROOT/integrations/ns3/CMakeLists.txt" v2vfade
                printf '%s\\n' 'cmake_minimum_required(VERSION 3.24)' 'project(NS3 NONE)' \\
                  'function(build_lib)' 'endfunction()' 'add_subdirectory(v2vfade)' >CMakeLists.txt
                cmake -S . -B out
                """);
        assertThat(result.refused().replaceAll("\\s+", " "))
                .contains("does not hold the C library", "cmake -P integrations/ns3/install.cmake");
    }

    @Test
    void theSeedRunAndStreamDecideTheGains() {
        String first = Programs.output("probe", "--RngRun=5");
        assertThat(Programs.output("probe", "--RngRun=5")).isEqualTo(first);
        for (String other : List.of("--RngRun=6", "--RngSeed=2", "--stream=2")) {
            assertThat(Programs.output("probe", "--RngRun=5", other).lines())
                    .doesNotContainAnyElementsOf(first.lines().toList());
        }
    }

    @Test
    void anAttributeThatChangesLaterTakesEffect() {
        assertThat(Programs.output("probe", "--lateModel=none"))
                .doesNotContain("3470000000 1 0 10")
                .contains("3530000000 1 0 10");
    }

    @Test
    void theErrorRateThroughNs3sWifiMeetsOurTheory() throws IOException {
        double[] theory = ReferenceHost.run(
                folder,
                "channel: cascaded-d\nradio: {error-model: nist}\nlink: {}\n"
                        + "sweep: {link.mean-snr: [6 dB, 10 dB, 15 dB]}",
                "summary.csv",
                "per_theory");
        double[] measured = Stream.of(6, 10, 15)
                .mapToDouble(snr -> Double.parseDouble(Programs.output("probe", "--mode=per", "--snr=" + snr)))
                .toArray();
        assertThat(measured).containsExactly(theory, within(0.02));
        Programs.figure(
                "PER at 6, 10 and 15 dB %.4f, %.4f, %.4f against %.4f, %.4f, %.4f",
                measured[0], measured[1], measured[2], theory[0], theory[1], theory[2]);
    }

    private String stop(Map<String, String> environment, String... attributes) {
        Programs.Result result = Programs.run(
                folder,
                environment,
                Stream.concat(
                                Stream.of(Programs.BUILD.resolve("probe").toString()),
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
        List<String> lines = Programs.output("beacons").lines().toList();
        String[] last = lines.get(10).trim().split(" +");
        assertThat(Double.parseDouble(last[3])).isGreaterThan(0.8);
        assertThat(Double.parseDouble(last[5])).isBetween(0.25, 0.45);
    }

    private Programs.Result shell(String commands) {
        return Programs.run(
                folder,
                Map.of("PREFIX", Programs.BUILD.resolve("installed").toString(), "ROOT", Programs.ROOT.toString()),
                "bash",
                "-ec",
                commands);
    }

    @Test
    @DisabledIfSystemProperty(named = "v2vfade.host", matches = ".+", disabledReason = "it names Debian's libraries")
    void theDocsProgramAndItsSpectrumLinesBuildWithTheDocsCommand() throws IOException {
        String spectrum =
                "#include \"ns3/cascaded-fading-spectrum-propagation-loss-model.h\"\n#include \"ns3/spectrum-channel.h\"\n%s\nvoid Add(Ptr<SpectrumChannel> spectrumChannel) {\n%s}\n";
        Programs.write(
                folder.resolve("fading.cc"),
                spectrum.formatted(
                        Programs.snippet("ns3.md", "", "cpp"),
                        Programs.snippet("ns3.md", "## On a spectrum channel", "c\\+\\+")));
        assertThat(shell(Programs.snippet("ns3.md", "```sh\ng++", "sh")).ok()).containsPattern("\\d dBm");
    }

    @Test
    void simulatorsAToDStartNoJvm() {
        assertThat(Programs.run(
                                folder,
                                Map.of("V2VFADE_JVM", folder + "/libjvm.so"),
                                List.of(Programs.BUILD.resolve("probe").toString()))
                        .ok()
                        .lines())
                .hasSize(70);
    }

    /** A tree with headers and no libraries: the system's libraries must not stand in for them. */
    @Test
    void cmakeNeverMixesTwoNs3s() {
        Programs.Result result = shell("""
                mkdir -p tree/build
                ln -s "$(sed -n 's/^NS3_INCLUDE:PATH=//p' "$PREFIX/../CMakeCache.txt")" tree/build/include
                cmake -S "$ROOT/integrations/ns3" -B out -DCMAKE_PREFIX_PATH="$PWD/tree/build"
                """);
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.text().replaceAll("\\s+", " ")).contains("tree/build/include", "is not beside them");
    }
}
