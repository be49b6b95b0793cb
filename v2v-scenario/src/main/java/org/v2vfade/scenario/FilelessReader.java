package org.v2vfade.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.v2vfade.scenario.document.Node;
import org.v2vfade.scenario.document.Problems;
import org.v2vfade.scenario.document.Section;
import org.v2vfade.sim.environment.Buildings;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.mobility.Projection;
import org.v2vfade.traces.Trace;

/** Reads sweep points that have been run, and opens none of the files that they name. They cannot be run again. */
final class FilelessReader implements ScenarioFiles {
    /** A trace's outline has these in it, or has no use for them. */
    private static final List<String> OUTLINED = List.of("start", "network.vehicles", "output.close-up");

    private static final String HEIGHT = "network.path-loss.antenna-height";

    /** A sweep point, and what its keys came to. */
    record Read(SweepPoint point, Map<String, Object> resolved) {}

    private final String name;
    private final Buildings buildings;
    private final ScenarioReader reader;
    private Optional<TraceOutline> outline = Optional.empty();

    /** The buildings are only drawn. */
    FilelessReader(Models models, String name, Buildings buildings) {
        this.name = name;
        this.buildings = buildings;
        // A trace with no motion would give cause for false warnings.
        reader = new ScenarioReader(models, this, false, warning -> {}, warning -> {});
    }

    /** Whether a point's theory rests on a file. */
    static boolean needsErrorTable(Map<String, Object> settings) {
        return settings.get(Keys.RADIO.name()) instanceof Map<?, ?> radio
                && String.valueOf(radio.get(Keys.ERROR_MODEL.name())).equalsIgnoreCase("table");
    }

    Read read(Node.Mapping settings, List<String> labels, Optional<TraceOutline> trace) {
        outline = trace;
        Problems problems = new Problems();
        Section section = new Section("", trace.isPresent() ? forOutline(settings) : settings, problems);
        Optional<SweepPoint> point = reader.read(section, labels);
        problems.check();
        return new Read(
                point.orElseThrow(
                        () -> new BadInputException(settings.origin(), "damaged: it lacks a trace's outline")),
                section.resolved());
    }

    private static Node.Mapping forOutline(Node.Mapping settings) {
        Node.Mapping document = settings;
        for (String key : OUTLINED) {
            document = Overrides.put(document, key, null);
        }
        // An outline does not say how high an antenna was mounted. No estimate needs that, but the reader checks it.
        return OldDefaults.usesHeight("network").test(document) && Overrides.get(document, HEIGHT) == null
                ? Overrides.put(document, HEIGHT, new Node.Scalar(settings.origin(), "100 m"))
                : document;
    }

    @Override
    public String stem() {
        return name;
    }

    @Override
    public Optional<Trace> trace(Section network) {
        return outline.map(trace -> trace);
    }

    @Override
    public Optional<Buildings> buildings(Section network, Optional<Projection> projection, boolean used) {
        return Optional.of(buildings);
    }

    @Override
    public Optional<ErrorTable> errorTable(Section radio) {
        return Optional.empty();
    }
}
