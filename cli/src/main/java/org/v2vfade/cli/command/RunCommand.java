package org.v2vfade.cli.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.v2vfade.scenario.document.Values;
import org.v2vfade.study.Study;
import org.v2vfade.study.run.Shard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code v2vfade run}. */
@Command(
        name = "run",
        description = "Simulate a scenario, print its packet error rates, and write its tables and report.",
        footer = {"", "Example:", "  v2vfade run sample-scenarios/crossing.yaml --set channel.k=0 --out no-los"})
public final class RunCommand extends Subcommand {
    private static final int MAX_THREADS = 4096;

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

    @Option(names = "--links", description = "Also write links.csv, with a row for each sender and receiver.")
    private boolean links;

    @Option(names = "--figures", description = "Also write each figure of the report as an SVG file with its table.")
    private boolean figures;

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
            description = "Run shard I of N, counted from 1, for 'v2vfade merge' to join.")
    private @Nullable String shardText;

    @Override
    int run(Terminal terminal) {
        Shard shard = shardText == null ? null : Values.option("--shard", shardText, Shard::parse);
        int threadCount = Values.option("--threads", threads, Values.count(1, MAX_THREADS)::parse);
        Study local = scenario.study(terminal)
                .threads(threadCount)
                .packets(packets)
                .resume(resume)
                .saveTo(scenario.folder(out, shard == null ? "" : "-" + shard.name()));
        Study study = spark == null ? local : local.spark(spark);
        study = links ? study.links(true) : study;
        study = figures ? study.figures(true) : study;
        if (shard == null) {
            study.run();
        } else {
            study.runShare(shard.index(), shard.count());
        }
        return 0;
    }
}
