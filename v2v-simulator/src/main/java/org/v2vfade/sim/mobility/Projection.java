package org.v2vfade.sim.mobility;

/**
 * Longitude and latitude on WGS 84, to metres east and north on the plane that touches the Earth at an origin. Within
 * 100 km of it, lengths are short by at most 0.013 %.
 */
public final class Projection {
    private static final double RADIUS_METRES = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 6.69437999014e-3;

    private final double longitude;
    private final double latitude;

    public Projection(Position origin) {
        longitude = Math.toRadians(origin.x());
        latitude = Math.toRadians(origin.y());
    }

    /** The greatest share by which a length is short, at a distance from the origin on the plane. */
    public static double shortening(double metres) {
        return 1 - Math.sqrt(Math.max(0, 1 - Math.pow(metres / RADIUS_METRES, 2)));
    }

    public static boolean isGeographic(Position degrees) {
        return Math.abs(degrees.x()) <= 360 && Math.abs(degrees.y()) <= 90;
    }

    /** The elevation stays as it is. */
    public Position project(Position degrees) {
        double east = Math.toRadians(degrees.x()) - longitude;
        double north = Math.toRadians(degrees.y());
        double fromAxis = normal(north) * Math.cos(north);
        double outwards = fromAxis * Math.cos(east) - normal(latitude) * Math.cos(latitude);
        double upAxis =
                (1 - ECCENTRICITY_SQUARED) * (normal(north) * Math.sin(north) - normal(latitude) * Math.sin(latitude));
        return new Position(
                fromAxis * Math.sin(east), upAxis * Math.cos(latitude) - outwards * Math.sin(latitude), degrees.z());
    }

    private static double normal(double latitude) {
        return RADIUS_METRES / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.sin(latitude) * Math.sin(latitude));
    }
}
