package org.v2vfade.cli.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.v2vfade.cli.document.Dimension;
import org.v2vfade.cli.document.Section;
import org.v2vfade.cli.document.Values;
import org.v2vfade.sim.environment.Buildings;
import org.v2vfade.sim.environment.Environment;
import org.v2vfade.sim.mobility.Grid;
import org.v2vfade.sim.mobility.Mobility;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.sim.mobility.Survey;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.scenario.AccessCategory;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Radio;
import org.v2vfade.sim.trace.Trace;

/** Reads {@code network}. */
final class NetworkReader {
    private static final List<String> CATEGORIES = List.of("voice", "video", "best-effort", "background");

    private final ScenarioFiles files;
    private final Consumer<String> warn;
    private final VehiclesReader vehicles = new VehiclesReader();
    private final Map<List<List<Position>>, Buildings> gridBuildings = new HashMap<>();

    NetworkReader(ScenarioFiles files, Consumer<String> warn) {
        this.files = files;
        this.warn = warn;
    }

    Optional<Network> read(Section section, Radio radio, double carrierHz) {
        Optional<? extends Mobility> mobility = mobility(section);
        PathLossReader path = new PathLossReader(section, PathLossReader.ALL, carrierHz);
        Environment environment = path.environment(section, buildings(section, path, mobility));
        double range = section.get("range", "500 m", Dimension.LENGTH.between("1 m", "100 km"));
        Network.Contention contention = contention(section, radio, environment, range);
        return mobility.map(motion -> new Network(motion, environment, range, contention));
    }

    private Optional<? extends Mobility> mobility(Section section) {
        if (!section.has("trace")) {
            section.refuse("a trace", "activity", "coordinates", "speed-unit", "decimal-mark", "max-gap");
        }
        return switch (section.either(Keys.MOBILITIES).orElse("")) {
            case "trace" -> files.trace(section);
            case "vehicles" -> Optional.of(vehicles.read(section));
            case "highway" -> Optional.of(RoadReader.highway(Keys.check(section.section("highway"), "highway")));
            case "grid" -> Optional.of(RoadReader.grid(Keys.check(section.section("grid"), "grid")));
            default -> {
                section.problemAt("trace", "network needs one of " + String.join(", ", Keys.MOBILITIES));
                yield Optional.empty();
            }
        };
    }

    /** A file is read whatever the path loss, so that a sweep of the path loss can share one section. */
    private Buildings buildings(Section section, PathLossReader path, Optional<? extends Mobility> mobility) {
        Optional<Buildings> listed = section.has("buildings") ? files.buildings(section) : Optional.empty();
        if (!path.usesBuildings()) {
            listed.ifPresent(unused -> warn.accept("the buildings have no effect unless the path-loss is urban"));
            return Buildings.NONE;
        }
        if (listed.isPresent() && mobility.orElse(null) instanceof Trace trace) {
            checkAlignment(section, listed.get(), trace);
        }
        if (listed.isEmpty() && mobility.orElse(null) instanceof Grid grid) {
            return gridBuildings.computeIfAbsent(grid.buildings(), Buildings::new);
        }
        if (listed.isEmpty()) {
            warn.accept("the path-loss is urban but there are no buildings, so every link is on an open street");
        }
        return listed.orElse(Buildings.NONE);
    }

    private void checkAlignment(Section section, Buildings buildings, Trace trace) {
        Survey roads = trace.survey(0, trace.endNanos());
        if (trace.projected()) {
            section.problem(
                    "buildings",
                    "are in metres, but the trace is in longitude and latitude; write the trace without --fcd-output.geo");
        } else if (buildings.outlines().stream()
                .flatMap(List::stream)
                .noneMatch(corner -> corner.x() >= roads.xs().getMin()
                        && corner.x() <= roads.xs().getMax()
                        && corner.y() >= roads.ys().getMin()
                        && corner.y() <= roads.ys().getMax())) {
            warn.accept(
                    "no building has a corner within the trace's extent; check that the two files share their coordinates");
        }
    }

    private static Network.@Nullable Contention contention(
            Section section, Radio radio, Environment environment, double range) {
        boolean edca = section.get("mac", "ideal", Values.oneOf(List.of("ideal", "edca")))
                .equals("edca");
        if (!section.has("mac")) {
            section.refuse("'mac: edca'", "access-category", "interference-floor");
        }
        if (!edca && !section.has("access-category") && !section.has("interference-floor")) {
            return null;
        }
        String category = section.get("access-category", "best-effort", Values.oneOf(CATEGORIES));
        double floor = section.get("interference-floor", "-20 dB", Dimension.RATIO.between("-200 dB", "0 dB"));
        // Where the noise is above the level of carrier sense, the floor counts from that level instead.
        double leastWatts = floor * Math.min(radio.noiseWatts(), Decibels.toWatts(-85));
        double reach = Math.max(range, environment.reachMetres(leastWatts / radio.txWatts()));
        return edca
                ? new Network.Contention(
                        AccessCategory.valueOf(category.toUpperCase(Locale.ROOT).replace('-', '_')), reach)
                : null;
    }
}
