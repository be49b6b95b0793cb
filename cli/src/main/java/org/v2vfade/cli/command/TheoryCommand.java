package org.v2vfade.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.v2vfade.scenario.Plan;
import org.v2vfade.validation.theory.TheoryTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code v2vfade theory}. */
@Command(name = "theory", description = "Write the closed forms of a link scenario's channel as tables.")
public final class TheoryCommand extends Subcommand {

    @Mixin
    private ScenarioOptions scenario;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write. Default: results/<scenario's file name>-theory.")
    private @Nullable Path out;

    @Override
    int run(Terminal terminal) throws IOException {
        Path folder = scenario.folder(out, "-theory");
        try (Plan plan = scenario.plan(terminal)) {
            Set<String> names = TheoryTables.write(plan, folder, terminal.out(), terminal::warning);
            terminal.note("Wrote " + String.join(", ", names) + " to " + folder);
        }
        return 0;
    }
}
