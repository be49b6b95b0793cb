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
import org.v2vfade.scenario.document.Node;
import org.v2vfade.scenario.document.Problems;
import org.v2vfade.scenario.document.Section;
import org.v2vfade.sim.environment.Buildings;
import org.v2vfade.sim.input.BadInputException;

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
        PlanBuilder plan = new PlanBuilder();
        for (int i = 0; i < sweep.size(); i++) {
            Problems problems = new Problems();
            Node.Mapping written = sweep.document(i);
            Node.Mapping document = spelledOut(written);
            Section section = new Section("", document, problems);
            try {
                Optional<SweepPoint> point = reader.read(section, sweep.labels(i));
                problems.check();
                points.add(point);
                // A refused file may leave a point empty, and then this plan is not used.
                if (refusals.isEmpty()) {
                    plan.add(point.orElseThrow(), filled(section.resolved(), document.plain()), written);
                }
            } catch (BadInputException e) {
                refusals.add(e);
                points.add(Optional.empty());
            }
        }
        if (!refusals.isEmpty()) {
            return withoutFiles(points, refusals.get(0));
        }
        reader.finish();
        return new PastStudy(build(plan, warnings), true, Map.of());
    }

    /** A refusal that was not a file's fault comes again here, and ends the merge. */
    private PastStudy withoutFiles(List<Optional<SweepPoint>> readable, BadInputException refusal) {
        FilelessReader reader =
                new FilelessReader(models, ScenarioText.stem(input.text().file()), Buildings.NONE);
        PlanBuilder plan = new PlanBuilder();
        Map<Integer, Double> theories = new HashMap<>();
        for (int i = 0; i < sweep.size(); i++) {
            Node.Mapping written = sweep.document(i);
            Node.Mapping document = spelledOut(written);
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
            plan.add(read.point(), filled(resolved, document.plain()), written);
        }
        String warning = "this version refuses a file that the shards ran with (" + refusal.getMessage()
                + "). The counts are whole, but what needs that file is left out: the intervals for a trace, the theory"
                + " for an error table, and parts of the report. The version that ran the shards can merge them with those";
        return new PastStudy(build(plan, Set.of(warning)), false, theories);
    }

    private Node.Mapping spelledOut(Node.Mapping written) {
        return defaults.spellOut(written.with(Keys.SWEEP.name(), null));
    }

    private static Optional<TraceOutline> unknownTrace(Node.Mapping document) {
        Set<String> types = new HashSet<>(Set.of(""));
        if (Overrides.get(document, OldDefaults.CLASSES) instanceof Node.Mapping classes) {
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

    private Plan build(PlanBuilder plan, Set<String> said) {
        // The keys that have been spelt out are not the user's.
        List<String> own = said.stream()
                .filter(warning -> !warning.contains(" has no effect: "))
                .map(this::withOwnNames)
                .toList();
        Map<String, Object> axes = sweep.plain();
        return plan.build(input, models, axes, defaults.sweep(plan, axes), Map.of(), own);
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
