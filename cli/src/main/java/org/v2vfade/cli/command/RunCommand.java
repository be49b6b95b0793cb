package org.v2vfade.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.v2vfade.cli.document.Values;
import org.v2vfade.cli.output.PacketTable;
import org.v2vfade.cli.output.Staging;
import org.v2vfade.cli.plot.Page;
import org.v2vfade.cli.scenario.Study;
import org.v2vfade.cli.study.Checkpoint;
import org.v2vfade.cli.study.Engine;
import org.v2vfade.cli.study.Fingerprint;
import org.v2vfade.cli.study.LocalEngine;
import org.v2vfade.cli.study.Progress;
import org.v2vfade.cli.study.StudyRunner;
import org.v2vfade.cli.study.Worker;
import org.v2vfade.sim.metrics.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code v2vfade run}. */
@Command(
        name = "run",
        description = "Simulate a scenario, print its packet error rates, and write its tables and report.",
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

    @Option(names = "--resume", description = "Finish a run that was stopped, from the replications that it saved.")
    private boolean resume;

    @Override
    public Integer call() throws IOException {
        Results results = new Results(spec, scenario.folder(out, ""));
        int threadCount = Options.option("--threads", threads, Values.whole(1, MAX_THREADS))
                .intValue();
        Page.prepareInBackground();
        Study study = scenario.read();
        PrintWriter err = spec.commandLine().getErr();
        try (Checkpoint checkpoint = new Checkpoint(
                results.folder(), Fingerprint.of(study, scenario.plugins(), packets), resume, err::println)) {
            PacketTable table = packets ? new PacketTable(study, checkpoint.folder()) : null;
            List<Summary> summaries;
            try (Engine engine = new LocalEngine(new Worker(study, table), threadCount);
                    Progress progress = TerminalProgress.ifTerminal(err)) {
                summaries = new StudyRunner(study, checkpoint.log(), table).run(engine, progress);
            }
            try (Staging staging = new Staging(results.folder(), checkpoint.folder())) {
                if (table != null) {
                    table.join(summaries, staging.file(PacketTable.NAME));
                }
                results.publish(study, summaries, staging);
            }
            checkpoint.finish();
        }
        return 0;
    }
}
