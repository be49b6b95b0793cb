package org.v2vfade.study.run;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.v2vfade.scenario.Plan;
import org.v2vfade.sim.metrics.OutcomeCodec;
import org.v2vfade.study.estimate.Summary;
import org.v2vfade.study.results.PacketTable;

/**
 * Runs a study. Units are saved as they end, and then merged from the saved bytes in a fixed order. So neither the
 * engine, nor its threads, nor an interruption changes a byte of the tables.
 */
public final class StudyRunner {

    private final Plan plan;
    private final UnitStore saved;
    private final @Nullable PacketTable packets;

    public StudyRunner(Plan plan, UnitStore saved, @Nullable PacketTable packets) {
        this.plan = plan;
        this.saved = saved;
        this.packets = packets;
    }

    /** One summary for each sweep point. Rounds of replications go on until each has its precision or its limit. */
    public List<Summary> run(Engine engine, Progress progress) {
        boolean compares = plan.comparesChannels();
        List<Summary> summaries = plan.points().stream()
                .map(point -> new Summary(point.scenario(), point.traits(), compares))
                .toList();
        while (true) {
            int[] done = summaries.stream().mapToInt(Summary::replications).toArray();
            int[] wanted = summaries.stream()
                    .mapToInt(summary -> summary.stoppingRule().replicationsWanted())
                    .toArray();
            if (Arrays.equals(done, wanted)) {
                return summaries;
            }
            progress.plan(count(Unit.between(done, wanted, unit -> !isSaved(unit))));
            while (!Arrays.equals(done, wanted)) {
                int[] next = window(done, wanted);
                complete(Unit.between(done, next, unit -> !isSaved(unit)), engine, progress);
                for (Unit unit : Unit.between(done, next, unit -> true)) {
                    summaries
                            .get(unit.point())
                            .add(OutcomeCodec.decode(saved.get(unit).outcome()));
                    saved.release(unit);
                }
                done = next;
            }
        }
    }

    /** As far towards the wanted counts as the store has room for. */
    private int[] window(int[] done, int[] wanted) {
        int[] next = new int[done.length];
        long room = saved.capacity();
        for (int point = 0; point < done.length; point++) {
            next[point] = done[point] + (int) Math.min(room, wanted[point] - done[point]);
            room -= next[point] - done[point];
        }
        return next;
    }

    /** Runs and saves one shard's units, for a later merge. */
    public void run(Shard shard, Engine engine, Progress progress) {
        Iterable<Unit> missing = shard.units(plan, unit -> !isSaved(unit));
        progress.plan(count(missing));
        complete(missing, engine, progress);
    }

    private static long count(Iterable<Unit> units) {
        return StreamSupport.stream(units.spliterator(), false).count();
    }

    private void complete(Iterable<Unit> missing, Engine engine, Progress progress) {
        Iterator<Unit> units = missing.iterator();
        if (units.hasNext()) {
            engine.run(units, progress, entry -> {
                saved.add(entry);
                progress.stored(entry.unit());
            });
        }
    }

    private boolean isSaved(Unit unit) {
        return saved.has(unit)
                && (packets == null
                        || saved.get(unit).packetBytes() == packets.partBytes(unit.point(), unit.replication()));
    }
}
