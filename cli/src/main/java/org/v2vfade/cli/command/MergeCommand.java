package org.v2vfade.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.v2vfade.cli.output.Staging;
import org.v2vfade.cli.output.TextTable;
import org.v2vfade.cli.scenario.Study;
import org.v2vfade.cli.study.Shares;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code v2vfade merge}. */
@Command(name = "merge", description = "Join the shares of 'run --shard' into the results of the whole run.")
public final class MergeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The folders that hold the shares.")
    private List<Path> folders;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: results/merged.")
    private Path out = Path.of("results", "merged");

    @Mixin
    private PluginOptions plugins;

    @Override
    public Integer call() throws IOException {
        Results results = new Results(spec, out);
        Shares shares = new Shares(folders);
        try (Staging staging = new Staging(out)) {
            Study study = shares.study(staging.scratch().resolve("study"), plugins.jars());
            results.claim(study, false);
            PrintWriter err = spec.commandLine().getErr();
            study.warnings().forEach(warning -> err.println("warning: " + TextTable.printable(warning)));
            if (!shares.ofThisCode()) {
                err.println(
                        "note: another build of v2vfade ran these shares, and they keep its counts; see docs/corrections.md");
            }
            results.publish(study, shares.merge(study, staging.scratch().resolve("all.units")), staging);
        }
        return 0;
    }
}
