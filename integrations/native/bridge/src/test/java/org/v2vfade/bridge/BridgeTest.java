package org.v2vfade.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Links C programs with the library that the check script has installed. */
@EnabledIfSystemProperty(named = "v2vfade.native", matches = ".+")
class BridgeTest {
    private static final Path BUILD = Path.of(System.getProperty("v2vfade.native", ""));
    private static final Path ROOT = Path.of(System.getProperty("v2vfade.root"));
    private static final String COMPILE = """
            cc host.c -I"$PREFIX/include" -L"$PREFIX/lib" -Wl,-rpath,"$PREFIX/lib" -lv2vfade
            """;

    @TempDir
    Path folder;

    /** Saves the program as host.c, and returns what the commands print. */
    private String run(String program, String commands) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("host.c"), program);
        ProcessBuilder builder = new ProcessBuilder("bash", "-ec", commands)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().put("ROOT", ROOT.toString());
        builder.environment().put("BUILD", BUILD.toString());
        builder.environment().put("PREFIX", BUILD.resolve("installed").toString());
        Process process = builder.start();
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(text).isZero();
        return text;
    }

    @Test
    void theDocsProgramRunsWithTheInstalledLibrary() throws Exception {
        String page = Files.readString(ROOT.resolve("docs/c.md"));
        String program = page.split("```c\n")[1].split("```")[0];
        String commands = "gcc" + page.split("```sh\ngcc")[1].split("```")[0];
        assertThat(run(program, commands)).containsPattern("power \\d");
    }

    /** It is the program of docs/c.md in the last release, whose library printed this power. */
    @Test
    void theLastReleasesProgramStillRuns() throws Exception {
        String program = Files.readString(
                Path.of(getClass().getResource("/released/host.c.txt").toURI()));
        assertThat(run(program, COMPILE + "./a.out")).isEqualTo("power 1.695949\n");
    }

    @Test
    void aJvmLeavesTheHostItsLocale() throws Exception {
        String program = """
                #include <stdio.h>
                #include <stdlib.h>
                #include "v2vfade.h"
                int main(void) {
                    int opened = v2vfade_open("nakagami", "m=1.5", NULL, 5.9e9, 1) != NULL;
                    printf("%d %g", opened, strtod("0.4", NULL));
                }
                """;
        assertThat(run(program, """
                        [[ -d $BUILD/de_DE.UTF-8 ]] || localedef -i de_DE -f UTF-8 "$BUILD/de_DE.UTF-8"
                        cc host.c -I"$PREFIX/include" -L"$PREFIX/lib" -Wl,-rpath,"$PREFIX/lib" -lv2vfade
                        env LOCPATH="$BUILD" LC_ALL=de_DE.UTF-8 ./a.out
                        """)).isEqualTo("1 0.4");
    }

    /** Behind a vehicle, a K of 5 is a K of 1, in a provider that only Java has. */
    @Test
    void aVehicleInThePathIsPassedOn() throws Exception {
        String program = """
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
                """;
        assertThat(run(program, COMPILE + "./a.out")).isEqualTo("1 0");
    }

    @Test
    void aProfileWithNoLineOfSightLeavesAGivenKAndAProviderWithNoneAlone() throws Exception {
        String program = """
                #include <stdio.h>
                #include "v2vfade.h"
                static double in_phase(const char* model, const char* parameters) {
                    v2vfade_query query = {.receiver.id = 1};
                    double gains[2 * V2VFADE_MOST_TAPS] = {0};
                    v2vfade_multipath_gains(v2vfade_multipath_open(model, parameters, NULL, 5.9e9, 1, "highway-nlos"), &query, 0, gains);
                    return gains[0];
                }
                int main(void) {
                    const double unset = in_phase("fixed-to-mobile", "");
                    printf("%d %d %d", unset == in_phase("fixed-to-mobile", "k=0"), unset == in_phase("fixed-to-mobile", "k=5"), in_phase("nakagami", "") != 0);
                }
                """;
        assertThat(run(program, COMPILE + "./a.out")).isEqualTo("1 0 1");
    }

    @Test
    void aMissingJvmOrJarIsASentence() throws Exception {
        String program = """
                #include <stdio.h>
                #include "v2vfade.h"
                int main(void) {
                    puts(v2vfade_open("nakagami", NULL, NULL, 5.9e9, 1) ? "opened" : v2vfade_error());
                }
                """;
        assertThat(run(program, COMPILE + """
                        V2VFADE_JVM=$PWD/libjvm.so ./a.out
                        V2VFADE_CLASSPATH=$PWD/gone.jar ./a.out
                        V2VFADE_CLASSPATH=$PWD ./a.out
                        """))
                .containsSubsequence(
                        "cannot load the JVM",
                        "/libjvm.so",
                        "cannot read the jar",
                        "gone.jar",
                        "needs the plugin's and the bridge's jars")
                .doesNotContain("\tat ");
    }
}
