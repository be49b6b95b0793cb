package org.v2vfade.cli.command;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code v2vfade check}. */
@Command(name = "check", description = "Report every mistake in a scenario, or else what was understood. Runs nothing.")
public final class CheckCommand extends Subcommand {

    @Mixin
    private ScenarioOptions scenario;

    @Override
    int run(Terminal terminal) {
        terminal.out().print(scenario.study(terminal).check());
        return 0;
    }
}
