package org.v2vfade.fading.provider;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.Gain;
import org.v2vfade.api.LinkConditions;
import org.v2vfade.api.Parameter;
import org.v2vfade.api.Query;
import org.v2vfade.fading.kernel.LinkHash;
import org.v2vfade.fading.kernel.Turns;
import org.v2vfade.fading.theory.BaselineTheory;

/**
 * The provider {@code nakagami}: the baseline that ns-3 and Veins users have now. Its power is gamma distributed, and
 * drawn anew for every instant, so it is exempt from the rule of continuity. It keeps the other six.
 */
public final class NakagamiProvider extends BuiltInProvider {
    private static final Parameter<Double> SHAPE = Parameter.number("m", "One shape", 1, 0.1, 1000);
    private static final String SHAPES = SHAPE.expected() + ", or a list of them with distances";
    private static final Parameter<List<Double>> M =
            Parameter.of("m", "The shape: 1 is Rayleigh, and more is milder", SHAPES, "1", NakagamiProvider::shapes);
    private static final Parameter<List<Double>> DISTANCES = Parameter.of(
            "distances",
            "Where m changes from each value of its list to the next",
            "a rising list of lengths such as [80 m, 200 m]",
            "[]",
            NakagamiProvider::rising);
    private static final Parameter<List<Double>> BLOCKED_M = Parameter.of(
            "blocked-m",
            "The shape on a path that a building blocks",
            "'same' as m, or " + SHAPES,
            "same",
            text -> text.equalsIgnoreCase("same") ? List.of() : shapes(text));

    public NakagamiProvider() {
        super("nakagami", "Nakagami-m fading, independent from packet to packet.", M, DISTANCES, BLOCKED_M);
    }

    private static List<Double> shapes(String text) {
        List<Double> shapes = Quantities.list(text, SHAPE::parse);
        if (shapes.isEmpty()) {
            throw new IllegalArgumentException("no shape");
        }
        return shapes;
    }

    private static List<Double> rising(String text) {
        List<Double> metres = Quantities.list(text, Quantities::metres);
        for (int i = 0; i < metres.size(); i++) {
            if (metres.get(i) <= (i == 0 ? 0 : metres.get(i - 1))) {
                throw new IllegalArgumentException("not rising");
            }
        }
        return metres;
    }

    @Override
    public boolean timeCorrelated() {
        return false;
    }

    @Override
    public ChannelModel create(ChannelSettings settings) {
        List<Double> distances = settings.get(DISTANCES);
        List<Double> clear = settings.get(M);
        List<Double> blocked = settings.get(BLOCKED_M).isEmpty() ? clear : settings.get(BLOCKED_M);
        if (!distances.isEmpty() && clear.size() == 1 && blocked.size() == 1) {
            throw new IllegalArgumentException(
                    "distances cuts the path into " + (distances.size() + 1) + " ranges, so m needs a value for each");
        }
        double[] ofClear = byRange(M, clear, distances.size() + 1);
        double[] ofBlocked = byRange(BLOCKED_M, blocked, distances.size() + 1);
        return new Model(
                LinkHash.ofSeed(settings.seed()),
                distances.stream().mapToDouble(Double::doubleValue).toArray(),
                settings.tap() == 0 ? ofClear : ofBlocked,
                ofBlocked);
    }

    /** One value stands for every range. */
    private static double[] byRange(Parameter<?> key, List<Double> shapes, int ranges) {
        if (shapes.size() != 1 && shapes.size() != ranges) {
            throw new IllegalArgumentException(
                    key.name() + " has " + shapes.size() + " values, so distances must list the " + (shapes.size() - 1)
                            + " between them, not " + (ranges - 1));
        }
        return IntStream.range(0, ranges)
                .mapToDouble(range -> shapes.get(Math.min(range, shapes.size() - 1)))
                .toArray();
    }

    private static final class Model implements ChannelModel {
        private final long seedKey;
        private final double[] distances;
        private final double[] clear;
        private final double[] blocked;

        Model(long seedKey, double[] distances, double[] clear, double[] blocked) {
            this.seedKey = seedKey;
            this.distances = distances;
            this.clear = clear;
            this.blocked = blocked;
        }

        /** As in ns-3, a distance that is on an edge has the farther range's shape. */
        private double shape(double pathMetres, boolean isBlocked) {
            int range = 0;
            while (range < distances.length && Math.abs(pathMetres) >= distances[range]) {
                range++;
            }
            return (isBlocked ? blocked : clear)[range];
        }

        @Override
        public void gain(Query query, Gain result) {
            double m = shape(query.pathMetres(), query.blocked());
            long key = LinkHash.derive(
                    LinkHash.ofLink(
                            seedKey, query.transmitter().id(), query.receiver().id()),
                    query.timeNanos());
            // A shape under 1 comes from the shape one higher, times a uniform number's power.
            double power =
                    m >= 1 ? gamma(key, m) : gamma(key, m + 1) * StrictMath.exp(StrictMath.log(uniform(key, 0)) / m);
            double amplitude = Math.sqrt(power / m);
            double phase = LinkHash.upperTurns(key);
            result.set(amplitude * Turns.cos(phase), amplitude * Turns.sin(phase));
        }

        /** Marsaglia and Tsang's rejection method, which accepts at least 95 % of its tries. */
        private static double gamma(long key, double shape) {
            if (shape == 1) {
                return -StrictMath.log(uniform(key, 1));
            }
            double d = shape - 1 / 3.0;
            for (int draw = 1; ; draw += 3) {
                double normal = Math.sqrt(-2 * StrictMath.log(uniform(key, draw))) * Turns.cos(uniform(key, draw + 1));
                double root = 1 + normal / Math.sqrt(9 * d);
                double cube = root * root * root;
                if (root > 0
                        && StrictMath.log(uniform(key, draw + 2))
                                < normal * normal / 2 + d * (1 - cube + StrictMath.log(cube))) {
                    return d * cube;
                }
            }
        }

        /** Strictly between 0 and 1. */
        private static double uniform(long key, int draw) {
            return ((LinkHash.derive(key, draw) >>> 12) + 0.5) * 0x1p-52;
        }

        @Override
        public boolean ergodic() {
            return true;
        }

        @Override
        public Optional<ChannelStatistics> statistics(LinkConditions link) {
            return distances.length > 0 && Double.isNaN(link.pathMetres())
                    ? Optional.empty()
                    : Optional.of(BaselineTheory.nakagami(shape(link.pathMetres(), link.blocked())));
        }
    }
}
