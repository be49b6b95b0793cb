package org.v2vfade.sim.mobility;

/** A straight two-way road along x. A vehicle that leaves one end enters at the other, which keeps the density. */
public record Highway(double lengthMetres, int lanesEachWay, boolean ring, RoadTraffic traffic) implements Road {
    private static final double LANE_METRES = 4;

    @Override
    public LegSource open(long seed) {
        return traffic.open(seed, random -> {
            double y = (Math.floor(random.nextDouble() * 2 * lanesEachWay) - lanesEachWay + 0.5) * LANE_METRES;
            Position west = new Position(0, y, 0);
            Position east = new Position(lengthMetres, y, 0);
            return new Lane(west.towards(east, random.nextDouble()), y < 0 ? west : east, y < 0 ? east : west);
        });
    }

    private record Lane(Position start, Position entry, Position exit) implements RoadTraffic.Driver {
        @Override
        public void drive(Route route, double speed) {
            route.driveTo(exit, route.arrivalNanos(exit, speed)).jumpTo(entry);
        }
    }

    @Override
    public double ringMetres() {
        return ring ? lengthMetres : 0;
    }

    /** How many vehicles of some width a long straight line crosses in each metre, at least, if all have that width. */
    public double crossingsPerMetre(double widthMetres) {
        return vehicles() / (2.0 * lanesEachWay * lengthMetres) * Math.min(1, widthMetres / LANE_METRES);
    }
}
