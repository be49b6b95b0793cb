package org.v2vfade.fading.kernel;

import org.v2vfade.api.Gain;

/** Mixes a direct path with K times the scattered power into a gain, keeping unit mean power. Immutable. */
public final class LineOfSight {
    /** 60 dB, far above any measured channel. */
    public static final double MAX_K = 1e6;

    private static final long PHASE = 1;

    private final double scattered;
    private final double direct;

    /** Takes the linear K. */
    public LineOfSight(double k) {
        scattered = Math.sqrt(1 / (1 + k));
        direct = Math.sqrt(k / (1 + k));
    }

    /** The paper's phi0 on a link, in turns. */
    public static double phase(long link) {
        return LinkHash.upperTurns(LinkHash.derive(link, PHASE));
    }

    /** Adds the direct path at the given phase to a unit-power scattered gain, in place. */
    public void addTo(Gain gain, double turns) {
        if (direct > 0) {
            gain.set(
                    scattered * gain.re() + direct * Turns.cos(turns),
                    scattered * gain.im() + direct * Turns.sin(turns));
        }
    }
}
