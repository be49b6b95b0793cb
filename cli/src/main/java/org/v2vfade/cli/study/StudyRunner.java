package org.v2vfade.cli.study;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.v2vfade.cli.output.PacketTable;
import org.v2vfade.cli.scenario.Study;
import org.v2vfade.sim.metrics.Summary;
import org.v2vfade.sim.metrics.Tally;
import org.v2vfade.sim.run.Replication;

/** Runs a study. Results are merged in the order of the units, so the thread count changes no byte. */
public final class StudyRunner {
    private static final Logger LOG = LoggerFactory.getLogger(StudyRunner.class);

    private final Study study;
    private final Progress progress;
    private final @Nullable PacketTable packets;

    public StudyRunner(Study study, Progress progress, @Nullable PacketTable packets) {
        this.study = study;
        this.progress = progress;
        this.packets = packets;
    }

    /** One summary for each sweep point. */
    public List<Summary> run(LocalEngine engine) {
        List<Summary> summaries = study.points().stream()
                .map(point -> new Summary(point.scenario()))
                .toList();
        int[] replications = study.points().stream()
                .mapToInt(point -> point.scenario().replications())
                .toArray();
        progress.plan(IntStream.of(replications).asLongStream().sum());
        engine.run(units(new int[replications.length], replications), this::replicate, (unit, tallies) -> {
            LOG.debug("sweep point {}, replication {} is done", unit.point(), unit.replication());
            summaries.get(unit.point()).add(tallies);
            if (packets != null) {
                packets.append(unit.point(), unit.replication());
            }
        });
        return summaries;
    }

    /** For each point in turn, its replications from one count up to another. Lazy: there may be millions. */
    private static Iterator<Unit> units(int[] from, int[] to) {
        return new Iterator<>() {
            private int point;
            private int replication = from[0];

            @Override
            public boolean hasNext() {
                while (replication >= to[point] && point + 1 < to.length) {
                    replication = from[++point];
                }
                return replication < to[point];
            }

            @Override
            public Unit next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return new Unit(point, replication++);
            }
        };
    }

    private List<Tally> replicate(Unit unit) {
        double[] reported = {0};
        DoubleConsumer share = done -> {
            progress.advance(done - reported[0]);
            reported[0] = done;
        };
        try (PacketTable.Part log = packets == null ? null : packets.open(unit.point(), unit.replication())) {
            List<Tally> tallies =
                    Replication.run(study.points().get(unit.point()).scenario(), unit.replication(), log, share);
            share.accept(1);
            return tallies;
        }
    }
}
