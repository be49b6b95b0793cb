package org.v2vfade.traces;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.v2vfade.sim.scenario.VehicleClass;

/** Tells from the names that data sets, CARLA and SUMO use whether a row is of something other than a vehicle. */
final class ActorTypes {
    private static final String PEDESTRIAN = "walker(\\..*)?|(.*[._ /])?pedestrians?([./].*|[_ ]?\\d+)?";

    /** A bare "human" is not among them, since studies of mixed traffic call a car with a driver that. */
    private static final Pattern OTHER =
            Pattern.compile("(?i)" + PEDESTRIAN + "|person(_sitting)?|people|ped|animal|spectator"
                    + "|(traffic|sensor|static|controller|(movable|static)_object)\\..*|(.*[._ ])?(cone|bollard|barrier)"
                    + "|DEFAULT_(PED|CONTAINER)TYPE(@.*)?");

    private static final Pattern IN_ID = Pattern.compile("(?i)" + PEDESTRIAN);
    private static final int MOST_REMEMBERED = 10_000;

    private final Set<String> classes;
    private final Map<String, Boolean> known = new HashMap<>();

    /** A type that has one of the scenario's classes is kept. */
    ActorTypes(Set<String> classes) {
        this.classes = classes;
    }

    boolean keeps(String type) {
        return classes.contains(VehicleClass.nameOf(type));
    }

    boolean leavesOut(String type) {
        if (known.size() > MOST_REMEMBERED) {
            known.clear();
        }
        return known.computeIfAbsent(
                type,
                name -> name.length() <= FieldParser.MAX_NAME
                        && OTHER.matcher(name).matches()
                        && !keeps(name));
    }

    /** For a table with no types. */
    static boolean namesPedestrian(String id) {
        return id.length() >= "walker".length()
                && id.length() <= FieldParser.MAX_NAME
                && IN_ID.matcher(id).matches();
    }
}
