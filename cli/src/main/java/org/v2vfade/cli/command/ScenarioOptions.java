package org.v2vfade.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.v2vfade.scenario.Plan;
import org.v2vfade.scenario.PlanReader;
import org.v2vfade.scenario.ScenarioText;
import org.v2vfade.scenario.StudyInput;
import org.v2vfade.study.Study;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of every command that takes a scenario. */
public final class ScenarioOptions {
    @Parameters(index = "0", paramLabel = "SCENARIO", description = "A scenario file in YAML or JSON.")
    private Path file;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Override a key, such as channel.k=10 or 'link.mean-snr=15 dB'. May be repeated.")
    private List<String> assignments = new ArrayList<>();

    @Mixin
    private PluginOptions common;

    Study study(Terminal terminal) {
        Study study = Study.load(file).listener(terminal);
        for (String assignment : assignments) {
            study = study.with(assignment);
        }
        for (Path jar : common.jars()) {
            study = study.plugin(jar);
        }
        return study;
    }

    /** For the commands that look at a link's channel, and run no study. */
    Plan plan(Terminal terminal) {
        Plan plan = PlanReader.readChannels(StudyInput.of(file, assignments, common.jars()));
        plan.warnings().forEach(terminal::warning);
        return plan;
    }

    /** The folder that was asked for, or else one under {@code results} that is named after the scenario's file. */
    Path folder(@Nullable Path asked, String suffix) {
        return asked != null ? asked : Path.of("results", ScenarioText.stem(file) + suffix);
    }
}
