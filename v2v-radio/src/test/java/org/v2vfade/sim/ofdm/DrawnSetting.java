package org.v2vfade.sim.ofdm;

import java.util.Locale;
import java.util.SplittableRandom;
import org.v2vfade.api.Combining;
import org.v2vfade.radio.random.Draws;
import org.v2vfade.sim.radio.Rate;

/**
 * The frames that the two receivers lose in a drawn setting, on the same channels.
 *
 * @param disputed how many frames only one of them lost
 */
record DrawnSetting(String text, boolean flat, int frames, int bitTrue, int fast, int disputed) {
    /**
     * Draws until it has a setting in which the bit-true receiver loses 0.5 to 90 %. It sends frames until so many are
     * lost, or up to a limit.
     */
    static DrawnSetting of(long seed, int number, int antennas, int losses, int mostFrames) {
        SplittableRandom random = new SplittableRandom(Draws.key(seed, number));
        while (true) {
            DrawnLink link =
                    new DrawnLink(random, number % 2 == 0 ? DelayProfile.FLAT : DrawnLink.namedProfile(random));
            link.antennas = new Antennas(antennas, 0.5, Combining.MRC);
            Rate rate = DrawnLink.pick(random, Rate.values());
            Estimator estimator = DrawnLink.pick(random, Estimator.values());
            int bytes = random.nextInt(100, 1501);
            Receiver fast = ReceiverModel.ofdmFast(rate, bytes, estimator).receiver(link.profile, link.antennas);
            double db = snrFor(0.005 * StrictMath.pow(180, random.nextDouble()), fast, link, random);
            if (Double.isNaN(db)) {
                continue;
            }
            Receiver bitTrue = ReceiverModel.ofdm(rate, bytes, estimator).receiver(link.profile, link.antennas);
            int[] counts = new int[4];
            while (counts[0] < mostFrames && counts[1] < losses) {
                long key = random.nextLong();
                FrameChannel channel = link.frame(counts[0]++);
                boolean truth = bitTrue.receives(channel, StrictMath.pow(10, db / 10), key);
                boolean standIn = fast.receives(channel, StrictMath.pow(10, db / 10), key);
                counts[1] += truth ? 0 : 1;
                counts[2] += standIn ? 0 : 1;
                counts[3] += truth == standIn ? 0 : 1;
            }
            if (counts[1] >= 0.005 * counts[0] && counts[1] <= 0.9 * counts[0]) {
                return new DrawnSetting(
                        String.format(Locale.ROOT, "%s, %s, %d B, %s, %.1f dB", link, rate, bytes, estimator, db),
                        number % 2 == 0,
                        counts[0],
                        counts[1],
                        counts[2],
                        counts[3]);
            }
        }
    }

    /**
     * Roughly, by the fast receiver. Where its error floor is higher, any SNR up to 45 dB; NaN if that is over 90 %.
     */
    static double snrFor(double share, Receiver fast, DrawnLink link, SplittableRandom random) {
        int frames = (int) Math.min(1000, 100 + 5 / share);
        double low = -3 * link.antennas.count();
        double high = random.nextDouble(30, 45);
        for (int round = 0; round <= 8; round++) {
            double db = round == 0 ? high : (low + high) / 2;
            int lost = 0;
            for (int frame = 0; frame < frames; frame++) {
                lost += fast.receives(link.frame(-2 - frame), StrictMath.pow(10, db / 10), frame) ? 0 : 1;
            }
            if (round == 0 && lost > share * frames) {
                return lost > 0.95 * frames ? Double.NaN : high;
            }
            low = lost > share * frames ? db : low;
            high = lost > share * frames ? high : db;
        }
        return high;
    }

    /** The relative error, as it was counted. */
    double error() {
        return (fast - bitTrue) / (double) bitTrue;
    }

    /** Its size, less two standard deviations of the paired difference. */
    double errorBeyondSampling() {
        return Math.max(0, Math.abs(fast - bitTrue) - 2 * Math.sqrt(disputed)) / bitTrue;
    }
}
