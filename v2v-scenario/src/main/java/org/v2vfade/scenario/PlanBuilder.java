package org.v2vfade.scenario;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.v2vfade.scenario.document.Node;
import org.v2vfade.sim.input.InputFile;

/** Gathers a plan's sweep points in turn, each with its settings as strings, lists and maps. */
final class PlanBuilder {
    private final List<SweepPoint> points = new ArrayList<>();
    private final List<Map<String, Object>> settings = new ArrayList<>();
    private boolean hasClasses;

    /** Classes count only if the user has written them, and not if they spell out an old default. */
    void add(SweepPoint point, Map<String, Object> own, Node.Mapping written) {
        points.add(point);
        settings.add(settings.isEmpty() ? own : sharingLists(own, settings.get(settings.size() - 1)));
        hasClasses |= Overrides.get(written, OldDefaults.CLASSES) != null;
    }

    List<Map<String, Object>> settings() {
        return settings;
    }

    /** Takes the sweep as it was written, and the one that gives these settings today. */
    Plan build(
            StudyInput input,
            Models models,
            Map<String, Object> written,
            Map<String, Object> today,
            Map<String, InputFile> files,
            Collection<String> warnings) {
        List<String> keys = List.copyOf(written.keySet());
        return new Plan(
                input,
                models,
                keys,
                List.copyOf(points),
                scenario(today),
                List.copyOf(settings),
                files,
                List.copyOf(warnings),
                hasClasses);
    }

    /** What all points have in common, with a sweep if that is not empty. */
    Map<String, Object> scenario(Map<String, Object> sweep) {
        Map<String, Object> scenario = new LinkedHashMap<>(
                settings.stream().reduce(PlanBuilder::common).orElseThrow());
        if (!sweep.isEmpty()) {
            scenario.put(Keys.SWEEP.name(), sweep);
        }
        return scenario;
    }

    /** A list may be long, so points that have the same one keep it once. */
    private static Map<String, Object> sharingLists(Map<?, ?> own, Map<?, ?> before) {
        Map<String, Object> shared = new LinkedHashMap<>();
        own.forEach((key, value) -> {
            Object earlier = before.get(key);
            if (value instanceof Map<?, ?> inner) {
                shared.put(key.toString(), earlier instanceof Map<?, ?> other ? sharingLists(inner, other) : inner);
            } else {
                shared.put(key.toString(), earlier != null && earlier.equals(value) ? earlier : value);
            }
        });
        return shared;
    }

    private static Map<String, Object> common(Map<?, ?> one, Map<?, ?> other) {
        Map<String, Object> both = new LinkedHashMap<>();
        one.forEach((key, value) -> {
            if (value instanceof Map<?, ?> inner && other.get(key) instanceof Map<?, ?> otherInner) {
                both.put(key.toString(), common(inner, otherInner));
            } else if (value.equals(other.get(key))) {
                both.put(key.toString(), value);
            }
        });
        return both;
    }
}
