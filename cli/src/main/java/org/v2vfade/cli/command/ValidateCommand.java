package org.v2vfade.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.v2vfade.scenario.Plan;
import org.v2vfade.study.results.Reporter;
import org.v2vfade.validation.check.ValidationReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code v2vfade validate}. */
@Command(name = "validate", description = "Compare a link scenario's channel with its closed forms. Exits 1 on a miss.")
public final class ValidateCommand extends Subcommand {

    @Mixin
    private ScenarioOptions scenario;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write. Default: results/<scenario's file name>-validation.")
    private @Nullable Path out;

    @Override
    int run(Terminal terminal) throws IOException {
        Path folder = scenario.folder(out, "-validation");
        try (Plan plan = scenario.plan(terminal)) {
            boolean held = ValidationReport.write(plan, folder, terminal.out(), terminal::warning);
            terminal.note("Wrote " + Reporter.FILE_NAME + ", validation.csv and the plots to " + folder);
            return held ? 0 : 1;
        }
    }
}
