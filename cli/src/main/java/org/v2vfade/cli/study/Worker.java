package org.v2vfade.cli.study;

import java.util.Set;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.v2vfade.cli.output.PacketTable;
import org.v2vfade.cli.scenario.Study;
import org.v2vfade.sim.metrics.Outcome;
import org.v2vfade.sim.metrics.OutcomeCodec;
import org.v2vfade.sim.run.Replication;

/** Runs one unit of a study. Every engine does its work through this. Thread-safe. */
public final class Worker {
    private final Study study;
    private final @Nullable PacketTable packets;
    private final Set<Integer> illustrated;

    public Worker(Study study, @Nullable PacketTable packets) {
        this.study = study;
        this.packets = packets;
        this.illustrated = study.illustratedPoints();
    }

    public UnitLog.Entry run(Unit unit, Progress progress) {
        double[] reported = {0};
        DoubleConsumer share = done -> {
            progress.advance(done - reported[0]);
            reported[0] = done;
        };
        Outcome outcome;
        try (PacketTable.Part log = packets == null ? null : packets.open(unit.point(), unit.replication())) {
            boolean excerpt = unit.replication() == 0 && illustrated.contains(unit.point());
            outcome = new Replication(study.points().get(unit.point()).scenario(), unit.replication(), log, excerpt)
                    .run(share);
        }
        share.accept(1);
        return new UnitLog.Entry(
                unit,
                OutcomeCodec.encode(outcome),
                packets == null ? 0 : packets.partBytes(unit.point(), unit.replication()));
    }
}
