package org.v2vfade.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** What vehicles do in a host, for its player to carry out. */
final class Script {
    static final long MILLISECOND = 1_000_000;
    static final long SECOND = 1_000_000_000;

    private record Command(long nanos, String text) {}

    private final List<Command> commands = new ArrayList<>();

    /** A vehicle's true motion: straight lines, each from a time at a velocity, as {seconds, vx, vy}. */
    record Route(double x, double y, double[]... legs) {
        /** x, y, vx, vy and the distance travelled. */
        double[] at(long nanos) {
            double t = nanos / 1e9;
            double[] state = {x, y, 0, 0, 0};
            for (int i = 0; i < legs.length && legs[i][0] <= t; i++) {
                double seconds = Math.min(t, i + 1 < legs.length ? legs[i + 1][0] : t) - legs[i][0];
                state[2] = legs[i][1];
                state[3] = legs[i][2];
                state[0] += seconds * state[2];
                state[1] += seconds * state[3];
                state[4] += seconds * Math.hypot(state[2], state[3]);
            }
            return state;
        }

        static Route straight(double x, double y, double vx, double vy) {
            return new Route(x, y, new double[] {0, vx, vy});
        }
    }

    Script add(long nanos, String verb, int vehicle, double... state) {
        double[] s = state.length == 0 ? new double[4] : state;
        commands.add(new Command(
                nanos, nanos + " " + verb + " " + vehicle + " " + s[0] + " " + s[1] + " " + s[2] + " " + s[3]));
        return this;
    }

    /** Tells the host of each change of course, for a mobility model that drives on by itself. */
    Script smoothly(int vehicle, Route route) {
        for (double[] leg : route.legs()) {
            long nanos = Math.round(leg[0] * 1e9);
            add(nanos, nanos == 0 ? "enter" : "move", vehicle, route.at(nanos));
        }
        return this;
    }

    /** Tells the host of a position at each step, as SUMO does, with or without the velocity. */
    Script inSteps(int vehicle, Route route, long step, long end, boolean withVelocity) {
        for (long nanos = 0; nanos <= end; nanos += step) {
            double[] s = route.at(nanos);
            add(
                    nanos,
                    nanos == 0 ? "enter" : "move",
                    vehicle,
                    s[0],
                    s[1],
                    withVelocity ? s[2] : 0,
                    withVelocity ? s[3] : 0);
        }
        return this;
    }

    Script sends(int vehicle, long first, long interval, int frames) {
        for (int frame = 0; frame < frames; frame++) {
            add(first + frame * interval, "send", vehicle);
        }
        return this;
    }

    @Override
    public String toString() {
        return commands.stream()
                .sorted(Comparator.comparingLong(Command::nanos))
                .map(command -> command.text() + "\n")
                .collect(Collectors.joining());
    }
}
