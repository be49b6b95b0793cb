package org.v2vfade.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.v2vfade.study.results.Reporter;
import org.v2vfade.validation.measured.MeasurementReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code v2vfade measurements}. */
@Command(name = "measurements", description = "Put the models beside published measurements of real channels.")
public final class MeasurementsCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: results/measurements.")
    private Path out = Path.of("results", "measurements");

    @Override
    public Integer call() throws IOException {
        Terminal terminal = new Terminal(spec);
        MeasurementReport.write(out, terminal.out(), terminal::warning);
        terminal.note("Wrote " + Reporter.FILE_NAME + ", and an SVG and a CSV for each figure, to " + out);
        return 0;
    }
}
