package org.v2vfade.scenario;

import java.util.Map;
import org.v2vfade.sim.channel.AverageErrorRate;

/**
 * A study that has been run, with the settings that it had then. Close it when its plan is no longer needed.
 *
 * @param repeatable whether the plan has the content of its files, without which no replication may be run
 * @param theories by their indices, the theory's error rate at the sweep points whose error table has not been read
 */
public record PastStudy(Plan plan, boolean repeatable, Map<Integer, Double> theories) implements AutoCloseable {
    /** The error rate that theory gives a sweep point, or NaN. */
    public double theory(int point) {
        Double known = theories.get(point);
        return known != null
                ? known
                : AverageErrorRate.of(plan.points().get(point).scenario());
    }

    @Override
    public void close() {
        plan.close();
    }
}
