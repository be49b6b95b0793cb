package org.v2vfade.scenario;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.v2vfade.sim.environment.Environment;
import org.v2vfade.sim.mobility.Body;
import org.v2vfade.sim.mobility.Highway;
import org.v2vfade.sim.mobility.Mobility;
import org.v2vfade.sim.scenario.VehicleClass;

/** The heights of a network's antennas above the ground. */
record AntennaHeights(Optional<Mobility> road, Optional<Listed> listed, Bodies bodies) {
    private DoubleStream onRoad() {
        return road.stream()
                .flatMap(motion -> motion.types().stream().map(type -> bodies.of(type, !motion.generated())))
                .mapToDouble(Body::antennaHeight);
    }

    private Stream<Listed.Unit> units() {
        return listed.stream().flatMap(all -> all.units().values().stream());
    }

    double lowest() {
        return DoubleStream.concat(onRoad(), units().mapToDouble(Listed.Unit::lowest))
                .min()
                .orElse(Body.CAR.antennaHeight());
    }

    /** A road may have many vehicles of each type, so each counts for both ends. */
    Environment.BestLink bestLink() {
        double[] heights = DoubleStream.concat(
                        DoubleStream.concat(onRoad(), onRoad()), units().mapToDouble(Listed.Unit::highest))
                .sorted()
                .toArray();
        double highest = heights.length == 0 ? Body.CAR.antennaHeight() : heights[heights.length - 1];
        return new Environment.BestLink(
                highest, heights.length < 2 ? highest : heights[heights.length - 2], blockersPerMetre(highest));
    }

    /**
     * How many vehicles that reach an antenna a long link meets in each metre. Only a bare highway is sure to have any.
     */
    private double blockersPerMetre(double antennaMetres) {
        if (listed.isPresent() || !(road.orElse(null) instanceof Highway highway)) {
            return 0;
        }
        Map<String, Double> shares = new HashMap<>(highway.traffic().shares());
        double rest =
                1 - shares.values().stream().mapToDouble(Double::doubleValue).sum();
        shares.merge(VehicleClass.DEFAULT, Math.max(0, rest), Double::sum);
        return shares.entrySet().stream()
                .mapToDouble(share -> {
                    Body body = bodies.of(share.getKey(), false);
                    return body.height() < antennaMetres
                            ? 0
                            : share.getValue() * highway.crossingsPerMetre(body.width());
                })
                .sum();
    }
}
