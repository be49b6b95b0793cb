package org.v2vfade.benchmarks;

import java.util.List;
import org.v2vfade.scenario.ScenarioText;
import org.v2vfade.scenario.StudyInput;
import org.v2vfade.sim.scenario.Scenario;

/** Scenarios for the benchmarks that run in this JVM. */
final class Scenarios {
    private Scenarios() {}

    static Scenario of(String text) {
        return new StudyInput(ScenarioText.of(text), List.of(), List.of(), List.of())
                .read()
                .points()
                .get(0)
                .scenario();
    }
}
