package org.v2vfade.sim.radio;

/** A user's error rates against the SNR in decibels. A frame is judged at its lowest SNR. */
record TableErrorModel(Polyline curve) implements ErrorModel {
    @Override
    public double errorRate(double snr) {
        return curve.held(10 * Math.log10(snr));
    }

    @Override
    public boolean receives(double[] snr, long[] endNanos, int stretches, double uniform) {
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < stretches; i++) {
            lowest = Math.min(lowest, snr[i]);
        }
        return receives(lowest, uniform);
    }
}
