package org.v2vfade.scenario;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import org.v2vfade.sim.mobility.Position;

/**
 * Gives each point of a listed vehicle's route its z. A third coordinate is the antenna's own z. With none, or with 0,
 * the vehicle stands on the ground, and its antenna is at its class's height.
 *
 * @param written the route's points, with a z of 0 where none is given
 */
record Heights(DoubleBinaryOperator ground, double classAntenna, List<Position> written) {
    private boolean mounted() {
        return written.stream().anyMatch(point -> point.z() != 0);
    }

    private double groundAt(Position point) {
        return ground.applyAsDouble(point.x(), point.y());
    }

    /** Their z is the antenna's if any point gives that, and otherwise the ground's. */
    List<Position> points() {
        double lift = mounted() ? classAntenna : 0;
        return written.stream()
                .map(point -> point.z() != 0 ? point : new Position(point.x(), point.y(), groundAt(point) + lift))
                .toList();
    }

    /** An antenna cannot be under the ground, so there the ground is taken to be lower by its class's height. */
    Listed.Unit unit(String name) {
        List<Position> points = points();
        Position start = points.get(0);
        double road = groundAt(start);
        if (!mounted()) {
            return new Listed.Unit(name, start, road, OptionalDouble.empty(), classAntenna, classAntenna);
        }
        DoubleSummaryStatistics zs = points.stream().mapToDouble(Position::z).summaryStatistics();
        double under = zs.getMin() > road ? road : zs.getMin() - classAntenna;
        return new Listed.Unit(name, start, road, OptionalDouble.of(under), zs.getMin() - under, zs.getMax() - under);
    }
}
