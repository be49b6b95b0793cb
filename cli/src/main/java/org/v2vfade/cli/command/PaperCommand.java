package org.v2vfade.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import org.v2vfade.study.results.Reporter;
import org.v2vfade.validation.paper.PaperReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code v2vfade paper}. */
@Command(name = "paper", description = "Reproduce the paper's figures and tables, with a figure for each correction.")
public final class PaperCommand extends Subcommand {

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: results/paper-figures.")
    private Path out = Path.of("results", "paper-figures");

    @Override
    int run(Terminal terminal) throws IOException {
        PaperReport.write(out, terminal.out(), terminal::warning);
        terminal.note("Wrote " + Reporter.FILE_NAME + ", and an SVG and a CSV for each figure, to " + out);
        return 0;
    }
}
