package org.v2vfade.cli.scenario;

import java.util.List;
import org.v2vfade.sim.scenario.Scenario;

/**
 * One combination of the swept values.
 *
 * @param labels the swept values as written, one for each swept key
 * @param channel the resolved {@code channel} section on one line
 */
public record SweepPoint(List<String> labels, Scenario scenario, String channel) {}
