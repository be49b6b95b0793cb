package org.v2vfade.sim.radio;

import java.util.OptionalDouble;

/** A user's error rates against the SNR in decibels. A frame is judged at its lowest SNR. */
final class TableErrorModel implements ErrorModel {
    /** An SNR that was written as the first row's must not fall below it on its way through a linear ratio. */
    private static final double ROUNDING_DB = 1e-9;

    private final Polyline curve;
    private final double leastDb;

    TableErrorModel(double[] snrDb, double[] errorRates) {
        curve = new Polyline(snrDb, errorRates);
        int first = 0;
        while (first + 1 < snrDb.length && errorRates[first] == 1 && errorRates[first + 1] == 1) {
            first++;
        }
        leastDb = snrDb[first];
    }

    @Override
    public OptionalDouble leastSnr() {
        return OptionalDouble.of(Decibels.toRatio(leastDb));
    }

    @Override
    public double errorRate(double snr) {
        double db = 10 * Math.log10(snr);
        return db < leastDb - ROUNDING_DB ? 1 : curve.held(db);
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
