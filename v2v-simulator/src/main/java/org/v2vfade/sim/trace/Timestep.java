package org.v2vfade.sim.trace;

import java.util.List;

/** The vehicles that are present at one instant. */
record Timestep(long nanos, List<Sample> samples, long line) {}
