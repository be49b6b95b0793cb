package org.v2vfade.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.v2vfade.cli.document.Values;
import org.v2vfade.cli.output.OwnFiles;
import org.v2vfade.cli.output.PacketTable;
import org.v2vfade.cli.output.Staging;
import org.v2vfade.cli.plot.Page;
import org.v2vfade.cli.scenario.Source;
import org.v2vfade.cli.scenario.Study;
import org.v2vfade.cli.study.Bundle;
import org.v2vfade.cli.study.Checkpoint;
import org.v2vfade.cli.study.Cluster;
import org.v2vfade.cli.study.Engine;
import org.v2vfade.cli.study.Fingerprint;
import org.v2vfade.cli.study.LocalEngine;
import org.v2vfade.cli.study.Progress;
import org.v2vfade.cli.study.Share;
import org.v2vfade.cli.study.StudyRunner;
import org.v2vfade.cli.study.Worker;
import org.v2vfade.sim.input.BadInputException;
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

    /** spark-submit sets this property, so a submitted jar needs no option. */
    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Run on Apache Spark, such as local[4] or spark://HOST:7077.")
    private @Nullable String spark = System.getProperty("spark.master");

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Run share I of N, counted from 1, for 'v2vfade merge' to join.")
    private @Nullable String shard;

    @Override
    public Integer call() throws IOException {
        Share share = shard == null ? null : Options.option("--shard", shard, Share::parse);
        Results results = new Results(spec, scenario.folder(out, share == null ? "" : "-" + share.name()));
        int threadCount = Options.option("--threads", threads, Values.whole(1, MAX_THREADS))
                .intValue();
        if (packets && (spark != null || share != null)) {
            throw new BadInputException(
                    "--packets cannot go with --spark or --shard: executors and shares return summaries, not packets,"
                            + " which would be too many to gather. Run a few replications locally instead");
        }
        if (share == null) {
            runWhole(results, threadCount);
        } else {
            runShare(share, results, threadCount);
        }
        return 0;
    }

    private void runWhole(Results results, int threadCount) throws IOException {
        Page.prepareInBackground();
        Study study = scenario.read();
        OwnFiles own = results.claim(study, packets);
        Fingerprint fingerprint = Fingerprint.of(study, scenario.source().plugins(), packets);
        try (Checkpoint checkpoint = new Checkpoint(results.folder(), fingerprint, resume, err()::println)) {
            PacketTable table = packets ? new PacketTable(study, checkpoint.folder()) : null;
            List<Summary> summaries;
            try (Engine engine = engine(study, fingerprint, checkpoint, table, threadCount);
                    Progress progress = TerminalProgress.ifTerminal(err())) {
                summaries = new StudyRunner(study, checkpoint.log(), table).run(engine, progress);
            }
            try (Staging staging = new Staging(own, checkpoint.folder())) {
                if (table != null) {
                    table.join(summaries, staging.file(PacketTable.NAME));
                }
                results.publish(study, summaries, staging);
            }
            checkpoint.finish();
        }
    }

    private void runShare(Share share, Results results, int threadCount) throws IOException {
        Study study = scenario.read();
        if (study.points().stream()
                .anyMatch(point -> Double.isFinite(point.scenario().sampling().precision()))) {
            throw new BadInputException(
                    study.file()
                            + ": --shard needs a fixed number of replications, since no share can see whether the precision is met");
        }
        Fingerprint fingerprint = Fingerprint.of(study, scenario.source().plugins(), false);
        OwnFiles own = new OwnFiles(results.folder(), study.inputs());
        try (Checkpoint checkpoint = new Checkpoint(results.folder(), fingerprint.of(share), resume, err()::println)) {
            try (Staging staging = new Staging(own, checkpoint.folder())) {
                if (share.index() == 1) {
                    // Without its plugins: merging should run no code that the user has not named.
                    Source source = scenario.source();
                    Bundle.pack(
                            new Source(source.file(), source.assignments(), List.of()),
                            study,
                            staging.file(Share.BUNDLE));
                }
                Path units = staging.file(share.name() + ".units");
                try (Engine engine = engine(study, fingerprint, checkpoint, null, threadCount);
                        Progress progress = TerminalProgress.ifTerminal(err())) {
                    new StudyRunner(study, checkpoint.log(), null).run(share, engine, progress);
                }
                share.save(study, checkpoint.log(), units);
                results.publish(staging);
            }
            checkpoint.finish();
        }
    }

    private Engine engine(
            Study study, Fingerprint fingerprint, Checkpoint checkpoint, @Nullable PacketTable table, int threadCount)
            throws IOException {
        return spark == null
                ? new LocalEngine(new Worker(study, table), threadCount)
                : Cluster.find().connect(spark, scenario.source(), study, fingerprint, checkpoint.folder());
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
