package org.v2vfade.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.v2vfade.scenario.Plan;
import org.v2vfade.study.results.Reporter;
import org.v2vfade.validation.check.ValidationReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code v2vfade validate}. */
@Command(name = "validate", description = "Compare a link scenario's channel with its closed forms. Exits 1 on a miss.")
public final class ValidateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioOptions scenario;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write. Default: results/<scenario's file name>-validation.")
    private @Nullable Path out;

    @Override
    public Integer call() throws IOException {
        Terminal terminal = new Terminal(spec);
        Path folder = scenario.folder(out, "-validation");
        try (Plan plan = scenario.plan(terminal)) {
            boolean held = ValidationReport.write(plan, folder, terminal.out(), terminal::warning);
            terminal.note("Wrote " + Reporter.FILE_NAME + ", validation.csv and the plots to " + folder);
            return held ? 0 : 1;
        }
    }
}
