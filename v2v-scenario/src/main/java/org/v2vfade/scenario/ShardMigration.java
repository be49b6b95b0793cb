package org.v2vfade.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.v2vfade.scenario.document.Node;
import org.v2vfade.scenario.document.Problems;
import org.v2vfade.scenario.document.Section;
import org.v2vfade.sim.environment.Buildings;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.scenario.Classes;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Scenario;

/**
 * Reads the study of shards of formats 1 to 4, which kept the scenario as it was written, and its files. Each sweep
 * point gets the defaults of that time. The files are read for the intervals, the theory and the report, but the counts
 * do not depend on them, so one that today's rules refuse does not stop the merge.
 */
public final class ShardMigration {
    private final StudyInput input;
    private final Models models;
    private final Map<String, Path> files;
    private final OldDefaults defaults;
    private final Sweep sweep;
    private final Set<String> warnings = new LinkedHashSet<>();

    private ShardMigration(StudyInput input, Models models, Map<String, Path> files, int format) {
        this.input = input;
        this.models = models;
        this.files = files;
        defaults = new OldDefaults(format, models);
        Problems problems = new Problems();
        sweep = Sweep.of(input, problems, (origin, cause) -> warnings.add(cause), warnings::add);
        problems.check();
    }

    /** Takes the unpacked files by their names in the scenario. */
    public static PastStudy read(StudyInput input, Map<String, Path> files, int format) {
        return PlanReader.withModels(input, models -> new ShardMigration(input, models, files, format).read());
    }

    private PastStudy read() {
        List<BadInputException> refusals = new ArrayList<>();
        ScenarioReader reader = new ScenarioReader(
                models,
                new DiskFiles(input.text().file(), files, true, refusals::add, warnings::add),
                false,
                warnings::add,
                warnings::add);
        List<Optional<SweepPoint>> points = new ArrayList<>();
        PointSettings settings = new PointSettings();
        for (int i = 0; i < sweep.size(); i++) {
            Problems problems = new Problems();
            Node.Mapping document = document(i);
            Section section = new Section("", document, problems);
            try {
                Optional<SweepPoint> point = reader.read(section, sweep.labels(i));
                problems.check();
                points.add(point);
                settings.add(filled(section.resolved(), document.plain()));
            } catch (BadInputException e) {
                refusals.add(e);
                points.add(Optional.empty());
            }
        }
        if (!refusals.isEmpty()) {
            return withoutFiles(points, refusals.get(0));
        }
        reader.finish();
        return new PastStudy(
                plan(points.stream().map(Optional::orElseThrow).toList(), settings, warnings), true, Map.of());
    }

    /** A refusal that was not a file's fault comes again here, and ends the merge. */
    private PastStudy withoutFiles(List<Optional<SweepPoint>> readable, BadInputException refusal) {
        FilelessReader reader =
                new FilelessReader(models, ScenarioText.stem(input.text().file()), Buildings.NONE);
        List<SweepPoint> points = new ArrayList<>();
        PointSettings settings = new PointSettings();
        Map<Integer, Double> theories = new HashMap<>();
        for (int i = 0; i < sweep.size(); i++) {
            Node.Mapping document = document(i);
            Optional<TraceOutline> trace = readable.get(i)
                    .flatMap(point -> TraceOutline.of(point.scenario()))
                    .or(() -> unknownTrace(document));
            FilelessReader.Read read = reader.read(document, sweep.labels(i), trace);
            Map<String, Object> resolved = new LinkedHashMap<>(read.resolved());
            if (trace.isPresent() && !document.fields().containsKey(Keys.DURATION.name())) {
                resolved.remove(Keys.DURATION.name());
            }
            if (FilelessReader.needsErrorTable(resolved)) {
                theories.put(i, Double.NaN);
            }
            points.add(read.point());
            settings.add(filled(resolved, document.plain()));
        }
        String warning = "this version refuses a file that the shards ran with (" + refusal.getMessage()
                + "). The counts are whole, but what needs that file is left out: the intervals for a trace, the theory"
                + " for an error table, and parts of the report. The version that ran the shards can merge them with those";
        return new PastStudy(plan(points, settings, Set.of(warning)), false, theories);
    }

    private Node.Mapping document(int point) {
        return defaults.spellOut(sweep.document(point).with(Keys.SWEEP.name(), null));
    }

    private static Optional<TraceOutline> unknownTrace(Node.Mapping document) {
        Set<String> types = new HashSet<>(Set.of(""));
        if (Overrides.get(document, "network.classes") instanceof Node.Mapping classes) {
            types.addAll(classes.fields().keySet());
        }
        return Optional.ofNullable(Overrides.get(document, "network.trace")).map(name -> TraceOutline.unknown(types));
    }

    /** What a reader has resolved, and then the keys that it had no need to read. */
    private static Map<String, Object> filled(Map<?, ?> resolved, Map<?, ?> document) {
        Map<String, Object> all = new LinkedHashMap<>();
        resolved.forEach((key, value) -> all.put(
                key.toString(),
                value instanceof Map<?, ?> inner && document.get(key) instanceof Map<?, ?> written
                        ? filled(inner, written)
                        : value));
        document.forEach((key, value) -> all.putIfAbsent(key.toString(), value));
        return all;
    }

    private Plan plan(List<SweepPoint> points, PointSettings settings, Set<String> said) {
        Map<String, Object> axes = sweep.plain();
        return new Plan(
                input,
                models,
                settings.name(),
                List.copyOf(axes.keySet()),
                IntStream.range(0, points.size())
                        .mapToObj(i -> withOwnClasses(points.get(i), sweep.document(i)))
                        .toList(),
                defaults.scenario(settings, axes),
                settings.all(),
                Map.of(),
                // The keys that have been spelt out are not the user's.
                said.stream()
                        .filter(warning -> !warning.contains(" has no effect: "))
                        .map(this::withOwnNames)
                        .toList(),
                List.of());
    }

    /** A class that only spells out the vehicles' old size asks for no table of classes. */
    private static SweepPoint withOwnClasses(SweepPoint point, Node.Mapping written) {
        Scenario own = point.scenario();
        if (!(own.topology() instanceof Network network) || Overrides.get(written, "network.classes") != null) {
            return point;
        }
        Network unnamed = new Network(
                network.mobility(),
                network.environment(),
                new Classes(network.classes().all(), false, network.classes().kinds()),
                network.rangeMetres(),
                network.binMetres(),
                network.contention());
        return new SweepPoint(
                point.labels(),
                new Scenario(
                        own.seed(),
                        own.durationNanos(),
                        own.sampling(),
                        own.channel(),
                        own.radio(),
                        own.traffic(),
                        unnamed,
                        own.output()),
                point.traits(),
                point.channel(),
                point.closeUp());
    }

    /** The places that the files were unpacked to mean nothing to the user. */
    private String withOwnNames(String message) {
        Path scenario = input.text().file();
        String text = message.replace(scenario.toString(), String.valueOf(scenario.getFileName()));
        for (Map.Entry<String, Path> file : files.entrySet()) {
            text = text.replace(file.getValue().toString(), file.getKey());
        }
        return text;
    }
}
