package org.v2vfade.sim.radio;

/** A gain that falls as a power of distance beyond 1 m. */
record PowerLaw(double gainAtOneMetre, double exponent) implements PathLoss {
    PowerLaw {
        if (!(gainAtOneMetre > 0 && exponent > 0 && Double.isFinite(gainAtOneMetre + exponent))) {
            throw new IllegalArgumentException("a path loss needs a positive carrier, height and exponent");
        }
    }

    static PowerLaw ofDecibels(double constant, double perDistanceDecade, double perGigahertzDecade, double carrierHz) {
        return new PowerLaw(
                Decibels.toRatio(-constant - perGigahertzDecade * StrictMath.log10(carrierHz / 1e9)),
                perDistanceDecade / 10);
    }

    @Override
    public double gain(double metres) {
        double d = metres > 1 ? metres : 1;
        if (exponent == 2) {
            return gainAtOneMetre / (d * d);
        }
        if (exponent == 3 || exponent == 4) {
            return gainAtOneMetre / (d * d * d * (exponent == 4 ? d : 1));
        }
        return gainAtOneMetre * Math.pow(d, -exponent);
    }
}
