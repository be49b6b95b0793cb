package org.v2vfade.report.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.fixtures.Project;
import org.v2vfade.study.Study;

class LayoutTest {
    @TempDir
    Path folder;

    /** Runs when {@code -Dv2vfade.chromium} names the browser. A script of the test's own measures the page. */
    @ParameterizedTest
    @ValueSource(ints = {1280, 360})
    @EnabledIfSystemProperty(named = "v2vfade.chromium", matches = ".+")
    void theReportFitsADesktopAndAPhoneInChromium(int width) throws Exception {
        Study.load(Project.SAMPLES.resolve("urban-grid.yaml"))
                .with("duration=2 s")
                .with("name=<img src=x>")
                .saveTo(folder)
                .run();
        assertThat(Files.readString(folder.resolve("report.html"))).doesNotContainPattern("(src|href)=\"");
        Path frame = Files.writeString(folder.resolve("frame.html"), """
                <iframe src="report.html" width="%d" onload="
                  const page = this.contentDocument, root = page.documentElement;
                  const drawn = [...page.querySelectorAll('svg')].filter(svg => svg.getBoundingClientRect().width > 300 && svg.getBBox().width > 0);
                  document.title = `overflow ${root.scrollWidth - root.clientWidth}, images ${page.images.length}, plots ${drawn.length}.`"></iframe>
                """.formatted(width));
        List<String> command = new ArrayList<>(List.of(
                System.getProperty("v2vfade.chromium"),
                "--headless",
                "--disable-gpu",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--allow-file-access-from-files",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                frame.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        Process browser = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(new String(browser.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .containsPattern("<title>overflow 0, images 0, plots 16\\.");
        assertThat(browser.waitFor()).isZero();
    }
}
