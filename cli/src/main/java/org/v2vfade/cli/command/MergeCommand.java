package org.v2vfade.cli.command;

import java.nio.file.Path;
import java.util.List;
import org.v2vfade.study.Merge;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code v2vfade merge}. */
@Command(name = "merge", description = "Join the shards of 'run --shard' into the results of the whole run.")
public final class MergeCommand extends Subcommand {

    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The folders that hold the shards.")
    private List<Path> folders;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: results/merged.")
    private Path out = Path.of("results", "merged");

    @Mixin
    private PluginOptions plugins;

    @Override
    int run(Terminal terminal) {
        Merge merge = Merge.of(folders).listener(terminal);
        for (Path jar : plugins.jars()) {
            merge = merge.plugin(jar);
        }
        merge.into(out);
        return 0;
    }
}
