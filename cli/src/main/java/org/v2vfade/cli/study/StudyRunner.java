package org.v2vfade.cli.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.v2vfade.cli.output.PacketTable;
import org.v2vfade.cli.scenario.Study;
import org.v2vfade.sim.metrics.OutcomeCodec;
import org.v2vfade.sim.metrics.Summary;

/**
 * Runs a study. Units are saved as they end, and then merged from the saved bytes in a fixed order. So neither the
 * engine, nor its threads, nor an interruption changes a byte of the tables.
 */
public final class StudyRunner {
    private static final Logger LOG = LoggerFactory.getLogger(StudyRunner.class);

    private final Study study;
    private final UnitLog saved;
    private final @Nullable PacketTable packets;

    public StudyRunner(Study study, UnitLog saved, @Nullable PacketTable packets) {
        this.study = study;
        this.saved = saved;
        this.packets = packets;
    }

    /** One summary for each sweep point. Rounds of replications go on until each has its precision or its limit. */
    public List<Summary> run(Engine engine, Progress progress) {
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
            complete(Unit.between(done, wanted, unit -> !isSaved(unit)), engine, progress);
            for (Unit unit : Unit.between(done, wanted, unit -> true)) {
                summaries
                        .get(unit.point())
                        .add(OutcomeCodec.decode(saved.get(unit).outcome()));
            }
        }
    }

    /** Runs and saves one share's units, for a later merge. */
    public void run(Share share, Engine engine, Progress progress) {
        complete(share.units(study, unit -> !isSaved(unit)), engine, progress);
    }

    private void complete(Iterable<Unit> missing, Engine engine, Progress progress) {
        long count = StreamSupport.stream(missing.spliterator(), false).count();
        if (count > 0) {
            progress.plan(count);
            engine.run(missing.iterator(), progress, entry -> {
                saved.add(entry);
                LOG.debug(
                        "sweep point {}, replication {} is saved",
                        entry.unit().point(),
                        entry.unit().replication());
            });
        }
    }

    private boolean isSaved(Unit unit) {
        return saved.has(unit)
                && (packets == null
                        || saved.get(unit).packetBytes() == packets.partBytes(unit.point(), unit.replication()));
    }
}
