package org.v2vfade.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.v2vfade.cli.output.Staging;
import org.v2vfade.cli.output.TheoryTables;
import org.v2vfade.cli.scenario.Study;
import org.v2vfade.sim.channel.LinkChannel;
import org.v2vfade.sim.input.BadInputException;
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
        Study study = scenario.read();
        Study links = study.distinctLinks("theory");
        List<String> without = links.points().stream()
                .filter(point -> LinkChannel.statistics(point.scenario()).isEmpty())
                .map(point -> point.scenario().channel().provider().name())
                .toList();
        String message = String.join(", ", new LinkedHashSet<>(without))
                + " offers no closed forms; validate gives its estimates";
        if (without.size() == links.points().size()) {
            throw new BadInputException(study.file() + ": " + message);
        }
        if (!without.isEmpty()) {
            spec.commandLine().getErr().println("warning: " + message);
        }
        Path folder = scenario.folder(out, "-theory");
        try (Staging staging = new Staging(folder)) {
            List<Path> files = Stream.of("envelope.csv", "correlations.csv", "per.csv")
                    .map(staging::file)
                    .toList();
            TheoryTables.envelope(links, files.get(0));
            TheoryTables.correlations(links, files.get(1));
            TheoryTables.errorRates(study, files.get(2))
                    .print(spec.commandLine().getOut());
            staging.publish();
            spec.commandLine().getErr().println("Wrote " + String.join(", ", staging.names()) + " to " + folder);
        }
        return 0;
    }
}
