package org.v2vfade.fading.theory;

/** The distribution of an envelope. */
interface Envelope {
    double density(double z);

    double distribution(double z);

    /** That of the strongest of so many which are independent. */
    default Envelope strongestOf(int count) {
        Envelope one = this;
        return new Envelope() {
            @Override
            public double density(double z) {
                return count * one.density(z) * Math.pow(one.distribution(z), count - 1);
            }

            @Override
            public double distribution(double z) {
                return Math.pow(one.distribution(z), count);
            }
        };
    }
}
