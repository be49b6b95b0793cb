package org.v2vfade.fading;

import org.v2vfade.api.Gain;
import org.v2vfade.fading.kernel.Blocks;
import org.v2vfade.fading.kernel.Limits;
import org.v2vfade.fading.kernel.LineOfSight;
import org.v2vfade.fading.kernel.RingTones;
import org.v2vfade.fading.kernel.Turns;

/** One realisation of a {@link CascadedLink}: a complex gain of unit mean power, as a function of time. Thread-safe. */
public final class CascadedChannel {
    private final RingTones first;
    private final RingTones second;
    private final double scale;
    private final LineOfSight lineOfSight;
    private final double losDopplerHz;
    private final double losTurns;
    private final double scattererHz;
    private final double highestHz;

    CascadedChannel(
            RingTones first, RingTones second, double k, double losDopplerHz, double losTurns, double scattererHz) {
        this.first = first;
        this.second = second;
        this.scale = 1 / Math.sqrt((double) first.count() * second.count());
        this.lineOfSight = new LineOfSight(k);
        this.losDopplerHz = losDopplerHz;
        this.losTurns = losTurns;
        this.scattererHz = scattererHz;
        highestHz = first.highestHz() + second.highestHz() + (k > 0 ? Math.abs(losDopplerHz) : 0);
    }

    private void check(double seconds) {
        Limits.checkTime(highestHz, seconds);
        Limits.checkDrift(scattererHz * seconds, seconds);
    }

    /**
     * Computes one gain.
     *
     * @param seconds the instant
     * @return a new gain
     */
    public Gain gain(double seconds) {
        Gain result = new Gain();
        gain(seconds, result);
        return result;
    }

    /**
     * Computes one gain without allocating.
     *
     * @param seconds the instant
     * @param result receives the gain
     */
    public void gain(double seconds, Gain result) {
        check(seconds);
        double a = first.inPhase().at(seconds);
        double c = first.quadrature().at(seconds);
        double b = second.inPhase().at(seconds);
        double d = second.quadrature().at(seconds);
        result.set(scale * (a * b - c * d), scale * (a * d + c * b));
        double turns = losDopplerHz * seconds + losTurns;
        lineOfSight.addTo(result, Turns.cos(turns), Turns.sin(turns));
    }

    /**
     * Fills two arrays with evenly spaced gains, each within 1e-9 of {@link #gain(double)} for as long as that is of
     * the exact formula. This is several times faster than single gains, and more so at a fine step.
     *
     * @param startSeconds the instant of element zero
     * @param stepSeconds the time between elements
     * @param re receives the in-phase parts
     * @param im receives the quadrature parts; another array of the same length
     */
    public void gains(double startSeconds, double stepSeconds, double[] re, double[] im) {
        if (re.length != im.length || re == im) {
            throw new IllegalArgumentException("re and im must be two arrays of one length");
        }
        if (!Double.isFinite(startSeconds + stepSeconds)) {
            throw new IllegalArgumentException(
                    "the start and step must be finite, not " + startSeconds + " and " + stepSeconds + " s");
        }
        check(startSeconds);
        check(startSeconds + Math.max(0, re.length - 1) * stepSeconds);
        new Blocks(first, second, lineOfSight, losDopplerHz, losTurns).fill(startSeconds, stepSeconds, re, im);
    }
}
