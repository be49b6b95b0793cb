package org.v2vfade.study.scenario;

import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.v2vfade.sim.mobility.Position;
import org.v2vfade.study.document.Node;
import org.v2vfade.study.document.Section;

/**
 * Gives each point of a listed vehicle's route its z. A vehicle with no third coordinate drives on the ground. One that
 * has any is mounted: its z is its antenna's, and stays until a waypoint changes it.
 */
final class Heights {
    private final DoubleBinaryOperator ground;
    private final double classAntenna;
    private final boolean mounted;
    private final DoubleSummaryStatistics zs = new DoubleSummaryStatistics();
    private double last = Double.NaN;

    Heights(Section vehicle, DoubleBinaryOperator ground, double classAntenna) {
        this.ground = ground;
        this.classAntenna = classAntenna;
        mounted = Stream.concat(
                        Stream.of(vehicle.node(Keys.POSITION)),
                        vehicle.node(Keys.WAYPOINTS) instanceof Node.Items route
                                ? route.items().stream()
                                : Stream.empty())
                .map(point -> point instanceof Node.Mapping keys
                        ? keys.fields().getOrDefault(Keys.POSITION.name(), point)
                        : point)
                .anyMatch(point ->
                        point instanceof Node.Items list && list.items().size() > 2);
    }

    /** Takes the route's points in order. A z that is not given is NaN. */
    Position fill(Position point) {
        if (!Double.isNaN(point.z())) {
            last = point.z();
        } else if (!mounted || Double.isNaN(last)) {
            last = ground.applyAsDouble(point.x(), point.y()) + (mounted ? classAntenna : 0);
        }
        zs.accept(last);
        return new Position(point.x(), point.y(), last);
    }

    /** An antenna cannot be under the ground, so there the ground is taken to be lower by its class's height. */
    Listed.Unit unit(String name, Position start) {
        double road = ground.applyAsDouble(start.x(), start.y());
        if (!mounted) {
            return new Listed.Unit(
                    name,
                    start,
                    road,
                    OptionalDouble.empty(),
                    DoubleStream.of(classAntenna).summaryStatistics());
        }
        double under = zs.getMin() > road ? road : zs.getMin() - classAntenna;
        return new Listed.Unit(
                name,
                start,
                road,
                OptionalDouble.of(under),
                DoubleStream.of(zs.getMin() - under, zs.getMax() - under).summaryStatistics());
    }
}
