package org.v2vfade.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.v2vfade.scenario.Plan;
import org.v2vfade.validation.theory.TheoryTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code v2vfade theory}. */
@Command(name = "theory", description = "Write the closed forms of a link scenario's channel as tables.")
public final class TheoryCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioOptions scenario;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write. Default: results/<scenario's file name>-theory.")
    private @Nullable Path out;

    @Override
    public Integer call() throws IOException {
        Terminal terminal = new Terminal(spec);
        Path folder = scenario.folder(out, "-theory");
        try (Plan plan = scenario.plan(terminal)) {
            Set<String> names = TheoryTables.write(plan, folder, terminal.out(), terminal::warning);
            terminal.note("Wrote " + String.join(", ", names) + " to " + folder);
        }
        return 0;
    }
}
