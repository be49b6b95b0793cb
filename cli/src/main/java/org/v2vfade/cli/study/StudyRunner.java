package org.v2vfade.cli.study;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.v2vfade.cli.output.PacketTable;
import org.v2vfade.cli.scenario.Study;
import org.v2vfade.sim.metrics.Outcome;
import org.v2vfade.sim.metrics.Summary;
import org.v2vfade.sim.run.Replication;

/** Runs a study. Results are merged in the order of the units, so the thread count changes no byte. */
public final class StudyRunner {
    private static final Logger LOG = LoggerFactory.getLogger(StudyRunner.class);

    private final Study study;
    private final Progress progress;
    private final @Nullable PacketTable packets;
    private final Set<Integer> illustrated;

    public StudyRunner(Study study, Progress progress, @Nullable PacketTable packets) {
        this.study = study;
        this.progress = progress;
        this.packets = packets;
        this.illustrated = study.illustratedPoints();
    }

    /** One summary for each sweep point. Rounds of replications go on until each has its precision or its limit. */
    public List<Summary> run(LocalEngine engine) {
        List<Summary> summaries = study.points().stream()
                .map(point -> new Summary(point.scenario()))
                .toList();
        while (true) {
            int[] done = summaries.stream().mapToInt(Summary::replications).toArray();
            int[] wanted =
                    summaries.stream().mapToInt(Summary::replicationsWanted).toArray();
            if (Arrays.equals(done, wanted)) {
                return summaries;
            }
            progress.plan(IntStream.range(0, done.length)
                    .mapToLong(i -> wanted[i] - done[i])
                    .sum());
            engine.run(Unit.between(done, wanted), this::replicate, (unit, outcome) -> {
                LOG.debug("sweep point {}, replication {} is done", unit.point(), unit.replication());
                summaries.get(unit.point()).add(outcome);
                if (packets != null) {
                    packets.append(unit.point(), unit.replication());
                }
            });
        }
    }

    private Outcome replicate(Unit unit) {
        double[] reported = {0};
        DoubleConsumer share = done -> {
            progress.advance(done - reported[0]);
            reported[0] = done;
        };
        try (PacketTable.Part log = packets == null ? null : packets.open(unit.point(), unit.replication())) {
            boolean excerpt = unit.replication() == 0 && illustrated.contains(unit.point());
            Outcome outcome = new Replication(
                            study.points().get(unit.point()).scenario(), unit.replication(), log, excerpt)
                    .run(share);
            share.accept(1);
            return outcome;
        }
    }
}
