package org.v2vfade.sim.trace;

import java.util.regex.Pattern;

/** Tells from the names that data sets, CARLA and SUMO use whether a row is of something other than a vehicle. */
final class ActorTypes {
    private static final Pattern PEDESTRIAN = Pattern.compile("(?i)walker(\\..*)?|(.*[._ /])?pedestrian.*");

    /** A bare "human" is not among them, since studies of mixed traffic call a car with a driver that. */
    private static final Pattern OTHER = Pattern.compile("(?i)person(_sitting)?|people|ped|animal|spectator"
            + "|(traffic|sensor|static|controller|(movable|static)_object)\\..*|(.*[._ ])?(cone|bollard|barrier)"
            + "|DEFAULT_(PED|CONTAINER)TYPE(@.*)?");

    private ActorTypes() {}

    /** A co-simulation puts CARLA's pedestrians into SUMO as vehicles. */
    static boolean isWalker(String type) {
        return type.startsWith("walker.");
    }

    /** Whether it says so in a way that no vehicle's type, label or id would. */
    static boolean isPedestrian(String name) {
        return name.length() >= "walker".length() && PEDESTRIAN.matcher(name).matches();
    }

    /** For a type in a table. It may well call a lorry a container. */
    static boolean isNoVehicle(String type) {
        return isPedestrian(type) || OTHER.matcher(type).matches();
    }
}
