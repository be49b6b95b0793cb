package org.v2vfade.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.v2vfade.cli.output.TextTable;
import org.v2vfade.cli.scenario.Source;
import org.v2vfade.cli.scenario.Study;
import org.v2vfade.cli.scenario.StudyReader;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments of every command that takes a scenario. */
public final class ScenarioOptions {
    @Parameters(index = "0", paramLabel = "SCENARIO", description = "A scenario file in YAML or JSON.")
    private Path file;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Override a key, such as channel.k=10 or 'link.mean-snr=15 dB'. May be repeated.")
    private List<String> assignments = new ArrayList<>();

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Mixin
    private PluginOptions common;

    Study read() {
        Study study = source().read();
        study.warnings()
                .forEach(warning -> spec.commandLine().getErr().println("warning: " + TextTable.printable(warning)));
        return study;
    }

    Source source() {
        return new Source(file, assignments, common.jars());
    }

    /** The folder that was asked for, or else one under {@code results} that is named after the scenario's file. */
    Path folder(@Nullable Path asked, String suffix) {
        return asked != null ? asked : Path.of("results", StudyReader.stem(file) + suffix);
    }
}
