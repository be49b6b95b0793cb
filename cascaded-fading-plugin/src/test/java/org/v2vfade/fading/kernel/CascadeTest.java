package org.v2vfade.fading.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.v2vfade.api.Gain;

class CascadeTest {
    private static final int[] SIZES = {1, 3, 8, 15, 16, 17, 32, 50, 64};

    /** Each ring on its own, in the loops that the other models use. */
    private static String ringByRing(Cascade cascade, long link, double one, double two) {
        RingTable first = cascade.first();
        RingTable second = cascade.second();
        double[] terms = new double[second.end()];
        first.fold(terms, Phases.ofLink(link), LinkHash.upperTurns(link), one);
        second.fold(terms, Phases.ofLink(link), LinkHash.lowerTurns(link), two);
        Turns.quarterSines(terms, terms.length);
        double scale = 1 / Math.sqrt(first.ring().count() * second.ring().count());
        return "("
                + scale
                        * (first.inPhase(terms) * second.inPhase(terms)
                                - first.quadrature(terms) * second.quadrature(terms))
                + ", "
                + scale
                        * (first.inPhase(terms) * second.quadrature(terms)
                                + first.quadrature(terms) * second.inPhase(terms))
                + ")";
    }

    @Test
    void everySizeGivesTheSameBitsAloneAndInLanes() {
        Random random = new Random(8);
        Lanes lanes = Lanes.ofThisThread();
        Gain gain = new Gain();
        for (int i = 0; i < 2 * SIZES.length * SIZES.length; i++) {
            int n = SIZES[i / 2 % SIZES.length];
            int m = SIZES[i / 2 / SIZES.length];
            Cascade cascade = i % 2 == 0 ? Cascade.simulatorA(n, m) : Cascade.simulatorB(n, m);
            Arrays.setAll(lanes.links, unused -> random.nextLong());
            Arrays.setAll(lanes.first, lane -> lane * 1e5 * random.nextDouble());
            Arrays.setAll(lanes.second, lane -> lane * 1e5 * random.nextDouble());
            cascade.gains(lanes, Lanes.CAPACITY);
            for (int lane = 0; lane < Lanes.CAPACITY; lane++) {
                cascade.gain(lanes.links[lane], lanes.first[lane], lanes.second[lane], gain);
                assertThat(gain)
                        .hasToString(ringByRing(cascade, lanes.links[lane], lanes.first[lane], lanes.second[lane]))
                        .hasToString("(" + lanes.re[lane] + ", " + lanes.im[lane] + ")");
            }
        }
    }
}
