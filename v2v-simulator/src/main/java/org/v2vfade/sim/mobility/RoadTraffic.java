package org.v2vfade.sim.mobility;

import java.util.Comparator;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.v2vfade.sim.random.Draws;

/**
 * The vehicles on a generated road. Each keeps a speed drawn evenly from a range, and ignores the others. Each
 * replication places them anew.
 */
public record RoadTraffic(int vehicles, double minSpeed, double maxSpeed) {
    /** Makes one vehicle's motion on a road. */
    interface Driver {
        Position start();

        /** Adds the next stretch to the route. */
        void drive(Route route, double speed);
    }

    private record Car(Route route, Driver driver, double speed) {
        Leg next() {
            for (Leg leg = route.take(); ; leg = route.take()) {
                if (leg != null) {
                    return leg;
                }
                if (speed == 0) {
                    route.cruise(0);
                } else {
                    driver.drive(route, speed);
                }
            }
        }
    }

    /** Merges the vehicles' endless routes in order of time. */
    LegSource open(long seed, Function<SplittableRandom, Driver> drivers) {
        PriorityQueue<Map.Entry<Leg, Car>> queue =
                new PriorityQueue<>(Map.Entry.comparingByKey(Comparator.comparingLong(Leg::startNanos)
                        .thenComparingLong(leg -> leg.vehicle().number())));
        for (int i = 0; i < vehicles; i++) {
            SplittableRandom random = new SplittableRandom(Draws.key(Draws.key(seed, Draws.ROAD), i));
            double speed = minSpeed + (maxSpeed - minSpeed) * random.nextDouble();
            Driver driver = drivers.apply(random);
            Car car = new Car(new Route(VehicleId.of(Integer.toString(i)), 0, driver.start(), 0), driver, speed);
            queue.add(Map.entry(car.next(), car));
        }
        return () -> {
            Map.Entry<Leg, Car> first = queue.poll();
            if (first != null && first.getKey().endNanos() < Leg.FOREVER) {
                queue.add(Map.entry(first.getValue().next(), first.getValue()));
            }
            return first == null ? null : first.getKey();
        };
    }
}
