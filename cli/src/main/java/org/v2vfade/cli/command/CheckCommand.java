package org.v2vfade.cli.command;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code v2vfade check}. */
@Command(name = "check", description = "Report every mistake in a scenario, or else what was understood. Runs nothing.")
public final class CheckCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioOptions scenario;

    @Override
    public void run() {
        spec.commandLine().getOut().print(scenario.study(new Terminal(spec)).check());
    }
}
