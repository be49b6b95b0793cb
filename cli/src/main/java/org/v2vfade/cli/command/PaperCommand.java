package org.v2vfade.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.v2vfade.cli.output.Staging;
import org.v2vfade.cli.paper.PaperReport;
import org.v2vfade.cli.plot.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code v2vfade paper}. */
@Command(name = "paper", description = "Reproduce the paper's figures and tables, with a figure for each correction.")
public final class PaperCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: results/paper-figures.")
    private Path out = Path.of("results", "paper-figures");

    @Override
    public Integer call() throws IOException {
        try (Staging staging = new Staging(out)) {
            new PaperReport(staging, spec.commandLine().getOut()).write();
            staging.publish();
        }
        spec.commandLine().getErr().println("Wrote " + Page.NAME + ", and an SVG and a CSV for each figure, to " + out);
        return 0;
    }
}
