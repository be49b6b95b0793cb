package org.v2vfade.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import org.v2vfade.scenario.Plan;
import org.v2vfade.scenario.document.Values;
import org.v2vfade.study.results.GainExport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code v2vfade gains}. */
@Command(
        name = "gains",
        description = "Write a link scenario's complex gains at evenly spaced times.",
        footer = {"", "Example:", "  v2vfade gains sample-scenarios/paper.yaml --step 10us --samples 100000 --out h.npy"
        })
public final class GainsCommand extends Subcommand {

    @Mixin
    private ScenarioOptions scenario;

    @Option(names = "--step", required = true, paramLabel = "TIME", description = "Time between samples, such as 10us.")
    private String step = "";

    @Option(names = "--samples", required = true, paramLabel = "N", description = "Samples in each realisation.")
    private String samples = "";

    @Option(names = "--start", paramLabel = "TIME", description = "Time of the first sample. Default: 0s.")
    private String start = "0s";

    @Option(
            names = "--realisations",
            paramLabel = "R",
            description = "How many. Realisation r is the channel of replication r of run. Default: 1.")
    private String realisations = "1";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description =
                    "A .csv, a .npy (complex128, R x N, then rx x tx and the taps if there are several) or a .cf32 (GNU Radio's interleaved floats).")
    private Path out = Path.of("");

    @Override
    int run(Terminal terminal) throws IOException {
        long stepNanos = Values.option("--step", step, GainExport::parseStep);
        long startNanos = Values.option("--start", start, Values.INSTANT::parse);
        long count = Values.option(
                "--samples", samples, Values.whole(1, GainExport.mostSamples(startNanos, stepNanos))::parse);
        int rows = Values.option("--realisations", realisations, Values.count(1, Integer.MAX_VALUE)::parse);
        String name = String.valueOf(out.getFileName());
        String extension = Values.option(
                "the extension of --out",
                name.substring(name.lastIndexOf('.') + 1),
                Values.oneOf(GainExport.EXTENSIONS)::parse);
        try (Plan plan = scenario.plan(terminal)) {
            new GainExport(startNanos, stepNanos, count, rows, extension).write(plan, out);
        }
        terminal.note("Wrote " + rows + " x " + count + " gains to " + out);
        return 0;
    }
}
