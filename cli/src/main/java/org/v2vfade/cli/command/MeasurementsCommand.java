package org.v2vfade.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import org.v2vfade.study.results.Reporter;
import org.v2vfade.validation.measured.MeasurementReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code v2vfade measurements}. */
@Command(name = "measurements", description = "Put the models beside published measurements of real channels.")
public final class MeasurementsCommand extends Subcommand {

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: results/measurements.")
    private Path out = Path.of("results", "measurements");

    @Override
    int run(Terminal terminal) throws IOException {
        MeasurementReport.write(out, terminal.out(), terminal::warning);
        terminal.note("Wrote " + Reporter.FILE_NAME + ", and an SVG and a CSV for each figure, to " + out);
        return 0;
    }
}
