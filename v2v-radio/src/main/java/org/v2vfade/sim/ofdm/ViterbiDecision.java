package org.v2vfade.sim.ofdm;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Tells whether a Viterbi decoder would find what was sent, and runs the {@link Trellis} only where it must.
 *
 * <p>A path that has a 1 at a wrong bit has another in each parity check of that bit. So raising the wrong bit's cost,
 * and lowering that of all the check's other bits as much, makes no path dearer. If such moves leave no negative cost,
 * no path is cheaper than the right one. Where they fail, the trellis decides for the steps around. All of this is in
 * whole numbers, and changes no decision.
 */
final class ViterbiDecision {
    /** An error shows within so many steps of its cause, nearly always. */
    private static final int LOOK_BACK = 64;

    /** After so many tries with wider spans, the whole frame is run. */
    private static final int WIDENINGS = 3;

    private final SoftBits soft;
    private final int steps;
    private final int reach;
    private final ParityChecks checks;
    private final Trellis trellis = new Trellis();
    private final int[] lowered;
    private final BitSet doubtful = new BitSet();

    /** The moves so far, as triples: the wrong bit's index, the number of its check, and the amount. */
    private int[] moves = new int[3 * 64];

    private int movesEnd;

    ViterbiDecision(Transmitter sent, SoftBits soft) {
        this.soft = soft;
        steps = sent.steps;
        checks = ParityChecks.of(sent.mode.puncturing);
        reach = 7 * (1 + sent.mode.puncturing.period());
        lowered = new int[soft.costs.length];
    }

    /** Whether an error lies wholly within a span, which settles the frame without the rest of it. */
    boolean errsWithin(int fromStep, int toStep) {
        return trellis.firstError(soft.costs, Math.max(0, fromStep), Math.min(steps, toStep)) != Trellis.NONE;
    }

    boolean decodes() {
        if (soft.wrongCount == 0) {
            return true;
        }
        System.arraycopy(soft.costs, 0, lowered, 0, lowered.length);
        doubtful.clear();
        movesEnd = 0;
        for (int i = 0; i < soft.wrongCount; i++) {
            int step = stepOf(soft.wrong[i]);
            if (!isDeepInDoubt(step) && !mend(soft.wrong[i])) {
                doubtful.set(Math.max(0, step - reach), Math.min(steps, step + reach + 1));
            }
        }
        for (int round = 1; round <= WIDENINGS; round++) {
            int doubt = firstDoubt();
            if (doubt == Trellis.NONE) {
                return true;
            }
            int first = doubtful.previousClearBit(doubt - 1) + 1;
            int end = doubtful.nextClearBit(doubt - 1);
            if (errsWithin(Math.max(first, doubt - LOOK_BACK) - reach, end + reach)) {
                return false;
            }
            doubtful.set(Math.max(0, first - round * reach), Math.min(steps, end + round * reach));
        }
        return !errsWithin(0, steps);
    }

    /** There the trellis does better with the true costs. */
    private boolean isDeepInDoubt(int step) {
        return doubtful.get(step)
                && doubtful.get(Math.max(0, step - reach / 2))
                && doubtful.get(Math.min(steps - 1, step + reach / 2));
    }

    private static int stepOf(int index) {
        return (index - SoftBits.MARGIN) >> 1;
    }

    private boolean mend(int index) {
        int[][] around = checks.around(index - SoftBits.MARGIN);
        for (int check = 0; check < around.length && lowered[index] < 0; check++) {
            int amount = -lowered[index];
            for (int offset : around[check]) {
                amount = Math.min(amount, lowered[index + offset]);
            }
            if (amount > 0) {
                move(index, around[check], amount);
                moves = movesEnd < moves.length ? moves : Arrays.copyOf(moves, 2 * movesEnd);
                moves[movesEnd++] = index;
                moves[movesEnd++] = check;
                moves[movesEnd++] = amount;
            }
        }
        return lowered[index] >= 0;
    }

    private void move(int index, int[] others, int amount) {
        lowered[index] += amount;
        for (int offset : others) {
            lowered[index + offset] -= amount;
        }
    }

    /** Outside the doubtful spans no cost is negative, so it is enough that no piece of a path is within each. */
    private int firstDoubt() {
        for (int i = 0; i < movesEnd; i += 3) {
            int index = moves[i];
            if (moves[i + 2] > 0 && isDeepInDoubt(stepOf(index))) {
                move(index, checks.around(index - SoftBits.MARGIN)[moves[i + 1]], -moves[i + 2]);
                moves[i + 2] = 0;
            }
        }
        for (int last = doubtful.length() - 1; last >= 0; ) {
            int first = doubtful.previousClearBit(last) + 1;
            int doubt = trellis.firstDoubt(lowered, first, last + 1);
            if (doubt != Trellis.NONE) {
                return doubt;
            }
            last = doubtful.previousSetBit(first - 1);
        }
        return Trellis.NONE;
    }
}
