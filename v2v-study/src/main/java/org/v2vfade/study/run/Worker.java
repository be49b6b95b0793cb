package org.v2vfade.study.run;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.v2vfade.scenario.Plan;
import org.v2vfade.scenario.SweepPoint;
import org.v2vfade.sim.metrics.Outcome;
import org.v2vfade.sim.metrics.OutcomeCodec;
import org.v2vfade.sim.metrics.PacketLog;
import org.v2vfade.sim.run.Replication;
import org.v2vfade.study.results.PacketTable;

/** Runs one unit of a study. Every engine does its work through this. Thread-safe. */
public final class Worker {
    private final Plan plan;
    private final @Nullable PacketTable packets;
    private final Function<Unit, Optional<PacketLog>> listeners;

    public Worker(Plan plan) {
        this(plan, null, unit -> Optional.empty());
    }

    /** The function gives a unit's listener for packets, if it has one. */
    public Worker(Plan plan, @Nullable PacketTable packets, Function<Unit, Optional<PacketLog>> listeners) {
        this.listeners = listeners;
        this.plan = plan;
        this.packets = packets;
    }

    public UnitLog.Entry run(Unit unit, Progress progress) {
        double[] reported = {0};
        DoubleConsumer report = done -> {
            progress.advance(done - reported[0]);
            reported[0] = done;
        };
        SweepPoint point = plan.points().get(unit.point());
        boolean closeUp = unit.replication() == 0 && point.closeUp();
        Outcome outcome;
        try (PacketTable.Part part = packets == null ? null : packets.open(unit.point(), unit.replication())) {
            PacketLog log =
                    listeners.apply(unit).map(listener -> listener.and(part)).orElse(part);
            outcome = new Replication(point.scenario(), unit.replication(), log, closeUp).run(report);
        }
        report.accept(1);
        return new UnitLog.Entry(
                unit,
                OutcomeCodec.encode(outcome),
                packets == null ? 0 : packets.partBytes(unit.point(), unit.replication()));
    }
}
