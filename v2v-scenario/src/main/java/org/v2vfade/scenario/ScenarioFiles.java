package org.v2vfade.scenario;

import java.util.Optional;
import org.v2vfade.scenario.document.Section;
import org.v2vfade.sim.environment.Buildings;
import org.v2vfade.sim.mobility.Projection;
import org.v2vfade.traces.Trace;

/** The content of the files that a scenario names. Each is empty if it cannot be had. */
interface ScenarioFiles {
    /** The study's default name. */
    String stem();

    Optional<Trace> trace(Section network);

    /** A file that is not to be used need only be there. */
    Optional<Buildings> buildings(Section network, Optional<Projection> projection, boolean used);

    Optional<ErrorTable> errorTable(Section radio);
}
