package org.v2vfade.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.v2vfade.cli.document.Values;
import org.v2vfade.cli.output.PacketTable;
import org.v2vfade.cli.output.PointResult;
import org.v2vfade.cli.output.RunTables;
import org.v2vfade.cli.output.Staging;
import org.v2vfade.cli.output.TextTable;
import org.v2vfade.cli.report.RunReport;
import org.v2vfade.cli.scenario.Study;
import org.v2vfade.cli.study.LocalEngine;
import org.v2vfade.cli.study.Progress;
import org.v2vfade.cli.study.StudyRunner;
import org.v2vfade.sim.metrics.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code v2vfade run}. */
@Command(
        name = "run",
        description = "Simulate a scenario, print its packet error rates, and write its tables.",
        footer = {"", "Example:", "  v2vfade run sample-scenarios/crossing.yaml --set channel.k=0 --out no-los"})
public final class RunCommand implements Callable<Integer> {
    private static final int MAX_THREADS = 4096;

    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioOptions scenario;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write. Default: results/<scenario's file name>.")
    private @Nullable Path out;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Replications to run at once. Default: one for each core.")
    private String threads = Integer.toString(Runtime.getRuntime().availableProcessors());

    @Option(names = "--packets", description = "Also write packets.csv, with a row for each packet and receiver.")
    private boolean packets;

    @Override
    public Integer call() throws IOException {
        long start = System.nanoTime();
        LocalEngine engine = new LocalEngine(Options.option("--threads", threads, Values.whole(1, MAX_THREADS))
                .intValue());
        Study study = scenario.read();
        PrintWriter err = spec.commandLine().getErr();
        study.warnings().forEach(warning -> err.println("warning: " + warning));
        Path folder = scenario.folder(out, "");
        try (Staging staging = new Staging(folder)) {
            PacketTable table =
                    packets ? new PacketTable(study, staging.file(PacketTable.NAME), staging.scratch()) : null;
            List<Summary> summaries;
            try (Progress progress = TerminalProgress.ifTerminal(err)) {
                summaries = new StudyRunner(study, progress, table).run(engine);
            }
            List<PointResult> results = PointResult.of(study, summaries);
            RunTables tables = new RunTables(study, results);
            spec.commandLine().getOut().println(TextTable.printable(study.name()));
            tables.errorRates().print(spec.commandLine().getOut());
            tables.warnings().forEach(warning -> err.println("warning: " + TextTable.printable(warning)));
            tables.write(staging);
            RunReport.of(study, results, tables.warnings()).write(staging);
            tables.publish(staging, folder, (System.nanoTime() - start) / 1e9);
            err.println("Wrote " + String.join(", ", staging.names()) + " to " + folder);
        }
        return 0;
    }
}
