package org.v2vfade.fading.kernel;

import org.v2vfade.api.Gain;

/** Mixes a direct path with K times the scattered power into a gain, keeping unit mean power. Immutable. */
public final class LineOfSight {
    /** 60 dB, far above any measured channel. */
    public static final double MAX_K = 1e6;

    private static final long PHASE = 0xF1357AEA2E62A9C5L;

    private final double scattered;
    private final double direct;

    /** Takes the linear K. */
    public LineOfSight(double k) {
        scattered = Math.sqrt(1 / (1 + k));
        direct = Math.sqrt(k / (1 + k));
    }

    double scattered() {
        return scattered;
    }

    double direct() {
        return direct;
    }

    /** The paper's phi0 on a link, in turns. */
    public static double phase(long link) {
        return LinkHash.upperTurns(LinkHash.stir(link, PHASE));
    }

    /** Adds the direct path with the given phasor to a unit-power scattered gain, in place. */
    public void addTo(Gain gain, double cos, double sin) {
        gain.set(mix(gain.re(), cos), mix(gain.im(), sin));
    }

    /** The same for the real or the imaginary parts alone. */
    public double mix(double ofScattered, double ofPhasor) {
        return scattered * ofScattered + direct * ofPhasor;
    }
}
