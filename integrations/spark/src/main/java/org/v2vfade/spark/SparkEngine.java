package org.v2vfade.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.v2vfade.scenario.Plan;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.study.files.Staging;
import org.v2vfade.study.run.ClusterFailure;
import org.v2vfade.study.run.Engine;
import org.v2vfade.study.run.Progress;
import org.v2vfade.study.run.Unit;
import org.v2vfade.study.run.UnitLog;
import scala.reflect.ClassTag;
import scala.runtime.AbstractFunction2;
import scala.runtime.BoxedUnit;

/** Hands units to Spark, which schedules them, retries them, and delivers each task's result exactly once. */
record SparkEngine(JavaSparkContext spark, Plan plan, Task task, Path link) implements Engine {
    /** A task costs Spark some milliseconds, so small units are put together up to about a fifth of a second. */
    private static final double ATTEMPTS_PER_TASK = 2e6;

    private static final int MAX_UNITS_PER_TASK = 200;

    /** Bounds the driver's memory. */
    private static final int MAX_TASKS_PER_JOB = 20_000;

    /** A partition holds one result. */
    private static final class Only extends AbstractFunction2<TaskContext, scala.collection.Iterator<byte[]>, byte[]>
            implements Serializable {
        private static final long serialVersionUID = 1;

        @Override
        public byte[] apply(TaskContext context, scala.collection.Iterator<byte[]> results) {
            return results.next();
        }
    }

    @Override
    public void run(Iterator<Unit> units, Progress progress, Consumer<UnitLog.Entry> sink) {
        while (units.hasNext()) {
            List<List<Unit>> tasks = new ArrayList<>();
            while (units.hasNext() && tasks.size() < MAX_TASKS_PER_JOB) {
                tasks.add(nextTask(units));
            }
            runJob(tasks, progress, sink);
        }
    }

    private List<Unit> nextTask(Iterator<Unit> units) {
        List<Unit> taken = new ArrayList<>();
        double attempts = 0;
        for (int count = 0; units.hasNext() && attempts < ATTEMPTS_PER_TASK && count < MAX_UNITS_PER_TASK; count++) {
            Unit unit = units.next();
            taken.add(unit);
            Scenario scenario = plan.points().get(unit.point()).scenario();
            double others = scenario.topology().motion().vehicles() - 1;
            attempts += others
                    * others
                    * scenario.durationNanos()
                    / scenario.traffic().intervalNanos();
        }
        return taken;
    }

    private void runJob(List<List<Unit>> tasks, Progress progress, Consumer<UnitLog.Entry> sink) {
        var onResult = new AbstractFunction2<Object, byte[], BoxedUnit>() {
            @Override
            public BoxedUnit apply(Object partition, byte[] result) {
                Iterator<Unit> units = tasks.get((Integer) partition).iterator();
                List<byte[]> outcomes = Task.outcomes(result);
                outcomes.forEach(outcome -> sink.accept(new UnitLog.Entry(units.next(), outcome, 0)));
                progress.advance(outcomes.size());
                return BoxedUnit.UNIT;
            }
        };
        try {
            spark.sc()
                    .runJob(
                            spark.parallelize(tasks.stream().map(Task::question).toList(), tasks.size())
                                    .map(task)
                                    .rdd(),
                            new Only(),
                            onResult,
                            ClassTag.apply(byte[].class));
        } catch (Exception e) {
            // Spark wraps what the handler above throws.
            if (e.getCause() instanceof ClusterFailure
                    || e.getCause() instanceof CancellationException
                    || e.getCause() instanceof UncheckedIOException) {
                throw (RuntimeException) e.getCause();
            }
            throw new ClusterFailure("the Spark job failed: " + firstLine(e), e);
        }
    }

    static String firstLine(Exception e) {
        return Objects.requireNonNullElse(e.getMessage(), e.toString())
                .lines()
                .findFirst()
                .orElse("");
    }

    @Override
    public void close() {
        spark.stop();
        try {
            Staging.deleteTree(Objects.requireNonNull(link.getParent()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
