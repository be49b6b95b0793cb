package org.v2vfade.sim.radio;

import java.util.OptionalDouble;

/** All or nothing, so that its error rate under fading is the envelope's distribution. */
record ThresholdErrorModel(double minimumSnr) implements ErrorModel {
    ThresholdErrorModel {
        if (!(minimumSnr > 0 && Double.isFinite(minimumSnr))) {
            throw new IllegalArgumentException("a linear threshold must be positive, not " + minimumSnr);
        }
    }

    @Override
    public OptionalDouble leastSnr() {
        return OptionalDouble.of(minimumSnr);
    }

    @Override
    public double errorRate(double snr) {
        return snr >= minimumSnr ? 0 : 1;
    }

    @Override
    public boolean receives(double[] snr, long[] endNanos, int stretches, double uniform) {
        for (int i = 0; i < stretches; i++) {
            if (snr[i] < minimumSnr) {
                return false;
            }
        }
        return true;
    }
}
