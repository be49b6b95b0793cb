package org.v2vfade.sim.mobility;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.v2vfade.radio.random.Draws;

/**
 * The vehicles on a generated road. Each keeps a speed drawn evenly from a range, and ignores the others. Each
 * replication places them anew.
 *
 * @param shares the chance that a vehicle is of each type; the rest have none
 */
public record RoadTraffic(int vehicles, double minSpeed, double maxSpeed, SortedMap<String, Double> shares) {
    /** Makes one vehicle's motion on a road. */
    interface Driver {
        Position start();

        /** Adds the next stretch to the route. */
        void drive(Route route, double speed);
    }

    private record Car(Route route, Driver driver, double speed) implements LegSource {
        @Override
        public @Nullable Leg next() {
            Leg leg = route.take();
            while (leg == null && route.nanos() < Leg.FOREVER) {
                if (speed == 0) {
                    route.cruise(0);
                } else {
                    driver.drive(route, speed);
                }
                leg = route.take();
            }
            return leg;
        }
    }

    /** Merges the vehicles' endless routes in order of time. */
    LegSource open(long seed, Function<SplittableRandom, Driver> drivers) {
        List<Car> cars = new ArrayList<>();
        for (int i = 0; i < vehicles; i++) {
            SplittableRandom random = new SplittableRandom(Draws.key(Draws.key(seed, Draws.ROAD), i));
            double speed = minSpeed + (maxSpeed - minSpeed) * random.nextDouble();
            Driver driver = drivers.apply(random);
            cars.add(new Car(
                    new Route(VehicleId.of(Integer.toString(i)).ofType(type(seed, i)), 0, driver.start(), 0),
                    driver,
                    speed));
        }
        return LegSource.merge(cars);
    }

    private String type(long seed, int vehicle) {
        double left = Draws.uniform(Draws.key(seed, Draws.VEHICLE_CLASS), vehicle);
        for (Map.Entry<String, Double> share : shares.entrySet()) {
            left -= share.getValue();
            if (left < 0) {
                return share.getKey();
            }
        }
        return "";
    }

    Set<String> types() {
        Set<String> types = new TreeSet<>(shares.keySet());
        if (shares.values().stream().mapToDouble(Double::doubleValue).sum() < 1) {
            types.add("");
        }
        return types;
    }

    double rmsSpeed() {
        return Math.sqrt((minSpeed * minSpeed + minSpeed * maxSpeed + maxSpeed * maxSpeed) / 3);
    }
}
