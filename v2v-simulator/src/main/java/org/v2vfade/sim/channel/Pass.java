package org.v2vfade.sim.channel;

/**
 * One loop over a frame's arrivals, in the shape that the JIT compiler is done with soonest, which decides how long a
 * short run takes. Passes are of many classes and are called from one place, so none is compiled again inside its
 * callers. And they are called in pieces, since a loop of over 66 rounds is compiled twice: in mid-run first, and then
 * as a method.
 */
public abstract class Pass {
    private static final int PIECE = 48;

    /** Works on the items from one place up to, but not including, another. */
    protected abstract void over(int from, int to);

    /** Works on so many items, in order. */
    public final void run(int count) {
        for (int from = 0; from < count; from += PIECE) {
            over(from, Math.min(count, from + PIECE));
        }
    }
}
