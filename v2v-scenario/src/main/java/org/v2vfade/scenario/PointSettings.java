package org.v2vfade.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The settings of each sweep point in turn, as strings, lists and maps. */
final class PointSettings {
    private final List<Map<String, Object>> points = new ArrayList<>();

    void add(Map<String, Object> settings) {
        points.add(points.isEmpty() ? settings : sharingLists(settings, points.get(points.size() - 1)));
    }

    List<Map<String, Object>> all() {
        return List.copyOf(points);
    }

    /** Empty if the points differ in it. */
    String name() {
        return String.valueOf(scenario(Map.of()).getOrDefault(Keys.NAME.name(), ""));
    }

    /** What all points have in common, with a sweep if that is not empty. */
    Map<String, Object> scenario(Map<String, Object> sweep) {
        Map<String, Object> scenario = new LinkedHashMap<>(
                points.stream().reduce(PointSettings::common).orElseThrow());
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
