package org.v2vfade.sim.ofdm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.v2vfade.api.Combining;

/** Draws frames whose fate is in doubt, and lets the bit-true receiver decide them. */
final class CalibrationFrames {
    private static final int CHANNELS_A_LINK = 8;
    private static final int MOST_POINTS = 14;

    /** One symbol that stands for so many. */
    record Point(double weight, double margin, double[] traits) {}

    /** The weakest symbol comes first. */
    record Frame(List<Point> points, boolean lost) {}

    private final Hazards.Kind row;
    private final SplittableRandom random;
    private Symbols symbols;
    private FrameChannel channel;
    private Interference interference;

    CalibrationFrames(Hazards.Kind row) {
        this.row = row;
        random = new SplittableRandom(row.name().hashCode());
    }

    /** A first fit, if there is one, aims the SNR of most frames at a loss of 3 to 97 %. */
    List<Frame> draw(int count, Hazards firstFit) {
        List<Frame> frames = new ArrayList<>();
        while (frames.size() < count) {
            DrawnLink link = link();
            if (row.combines()) {
                link.antennas =
                        new Antennas(DrawnLink.pick(random, 2, 2, 2, 2, 2, 2, 3, 3, 4, 4, 4, 8), 0.5, Combining.MRC);
            }
            int bytes = random.nextBoolean() ? random.nextInt(100, 1501) : (int) (40 * power(60, 0, 1));
            symbols = new Symbols(row.rate(), bytes, row.estimator(), link.profile, link.antennas.count());
            Receiver bitTrue =
                    new OfdmReceiver(row.rate(), bytes, row.estimator(), link.profile, link.antennas.count());
            for (int number = 0; number < CHANNELS_A_LINK; number++) {
                channel = unlucky(link);
                interference = interference(row.rate().airtimeNanos(bytes));
                boolean anywhere = random.nextInt(5) == 0;
                double snr = anywhere ? power(10, 1, 4.5) : nearTheEdge();
                snr *= anywhere || firstFit == null ? 1 : aim(firstFit, points(snr));
                List<Point> points = points(snr);
                double least = points.get(0).margin();
                for (int tries = 0; tries < 2 && least > SymbolQuality.HOPELESS && least < 6; tries++) {
                    bitTrue.listen(channel, snr, random.nextLong(), random.nextLong());
                    frames.add(new Frame(points, !bitTrue.decodes(interference)));
                }
            }
        }
        return frames.subList(0, count);
    }

    private double power(double base, double from, double to) {
        return StrictMath.pow(base, from + (to - from) * random.nextDouble());
    }

    private DrawnLink link() {
        DelayProfile profile = row.flat()
                ? DelayProfile.FLAT
                : random.nextInt(4) > 0 ? DrawnLink.namedProfile(random) : DrawnLink.ownProfile(random);
        return random.nextInt(row.flat() ? 3 : 6) == 0
                ? new DrawnLink(random, profile, DrawnLink.steadiest(profile))
                : new DrawnLink(random, profile);
    }

    /** The worst of up to 40 channels, since it is the rare ones that lose frames where few are lost. */
    private FrameChannel unlucky(DrawnLink link) {
        double snr = power(10, 0.5, 3);
        int first = random.nextInt(1 << 30);
        int worst = first;
        double least = Double.POSITIVE_INFINITY;
        interference = Interference.NONE;
        for (int number = first + (int) power(40, 0, 1); number > first; number--) {
            channel = link.frame(number);
            double margin = leastMargin(snr, 1);
            worst = margin < least ? number : worst;
            least = Math.min(least, margin);
        }
        return link.frame(worst);
    }

    /** One frame in five meets another, which begins or ends during it. */
    private Interference interference(long airtimeNanos) {
        if (random.nextInt(5) > 0) {
            return Interference.NONE;
        }
        long edge = random.nextLong(airtimeNanos);
        boolean begins = random.nextBoolean();
        double power = power(10, -0.5, 1.5);
        return (from, to) -> power * Math.max(0, Math.min(to - from, begins ? to - edge : edge - from)) / (to - from);
    }

    /** An SNR that brings the weakest symbol's margin near to 1, or up to 50 dB where no power would. */
    private double nearTheEdge() {
        double wanted = power(10, -0.25, 0.25);
        double most = power(10, 2, 5);
        double snr = 10;
        for (int round = 0; round < 3; round++) {
            snr = Math.min(most, snr * wanted / leastMargin(snr, 4));
        }
        return snr;
    }

    /** The factor on the margins that would bring the frame's hazard to a drawn level. */
    private double aim(Hazards fit, List<Point> points) {
        double wanted = power(Math.E, -3.5, 1.3);
        double factor = 1;
        for (double step = 1.6; step > 1.005; step = Math.sqrt(step)) {
            double sum = 0;
            for (Point point : points) {
                sum += HazardFit.hazard(fit, new Point(point.weight(), factor * point.margin(), point.traits()));
            }
            factor *= sum > wanted ? step : 1 / step;
        }
        return factor;
    }

    private double leastMargin(double snr, int looksAStride) {
        hear(snr);
        double least = Double.POSITIVE_INFINITY;
        for (int symbol = symbols.count - 1; symbol >= 0; symbol -= 1 + symbols.stride() / looksAStride) {
            least = Math.min(least, assess(symbol).margin);
        }
        return least;
    }

    private void hear(double snr) {
        symbols.listen(channel, snr);
        symbols.disturb(interference);
    }

    private SymbolQuality assess(int symbol) {
        symbols.turnTo(symbol);
        symbols.quality.assess();
        return symbols.quality;
    }

    /** The symbols by their margins, in groups that grow, since the weakest matter most. */
    private List<Point> points(double snr) {
        hear(snr);
        List<Point> all = IntStream.range(0, symbols.count)
                .mapToObj(symbol ->
                        new Point(symbols.share(symbol), assess(symbol).margin, symbols.quality.traits.clone()))
                .sorted(Comparator.comparingDouble(Point::margin))
                .toList();
        List<Point> points = new ArrayList<>();
        for (int group = 1, from = 0, to; from < all.size(); group++, from = to) {
            to = Math.min(all.size(), Math.max(from + 1, (int)
                    Math.round(StrictMath.pow(all.size(), group / (double) MOST_POINTS))));
            Point middle = all.get((from + to - 1) / 2);
            points.add(new Point(
                    all.subList(from, to).stream().mapToDouble(Point::weight).sum(), middle.margin(), middle.traits()));
        }
        return points;
    }
}
