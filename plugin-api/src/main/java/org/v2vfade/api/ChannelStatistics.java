package org.v2vfade.api;

import java.util.Optional;

/**
 * Closed forms for a unit-power gain h, averaged over realisations. A level is a value of the envelope |h|, not in
 * decibels. The two envelope forms are required; any other is NaN where the model has none. Thread-safe.
 */
public interface ChannelStatistics {
    /**
     * The envelope's probability density.
     *
     * @param level not negative
     * @return the density
     */
    double envelopeDensity(double level);

    /**
     * The envelope's distribution, or outage probability.
     *
     * @param level not negative
     * @return the chance that |h| is at most the level
     */
    double envelopeDistribution(double level);

    /**
     * The real part of E[h(t + lag) h*(t)].
     *
     * @param lagSeconds of either sign
     * @return the value, or NaN
     */
    default double autocorrelationRe(double lagSeconds) {
        return Double.NaN;
    }

    /**
     * The imaginary part of E[h(t + lag) h*(t)].
     *
     * @param lagSeconds of either sign
     * @return the value, or NaN
     */
    default double autocorrelationIm(double lagSeconds) {
        return Double.NaN;
    }

    /**
     * The squared envelope's autocorrelation, E[|h(t + lag)|^2 |h(t)|^2], exact for the model as it is built.
     *
     * @param lagSeconds of either sign
     * @return the value, or NaN
     */
    default double powerAutocorrelation(double lagSeconds) {
        return Double.NaN;
    }

    /**
     * How often the envelope falls through a level.
     *
     * @param level not negative
     * @return crossings a second, or NaN
     */
    default double levelCrossingRate(double level) {
        return Double.NaN;
    }

    /**
     * How long the envelope stays below a level: the distribution over the crossing rate.
     *
     * @param level not negative
     * @return seconds; infinite if a fade never ends or outlasts the range of a double; or NaN
     */
    default double averageFadeDuration(double level) {
        double share = envelopeDistribution(level);
        return share == 0 ? 0 : share / levelCrossingRate(level);
    }

    /**
     * Says how far the model may be from these forms at a level, because they are a limit that it only approaches, as
     * with a finite number of sinusoids.
     *
     * @param level not negative
     * @return a bound on the relative error of the crossing rate, and of the distribution or its complement, whichever
     *     is less; zero by default, and infinite if no bound is known
     */
    default double relativeBias(double level) {
        return 0;
    }

    /**
     * Gives the forms of the envelope after a receiver has combined its antennas. That is the root of the combined
     * power, so its mean square is above 1. A provider that overrides this needs API version 5.
     *
     * @param antennas two or more, which hear the transmitter's first antenna
     * @param spacingWavelengths from one to the next; infinity if the receiver's own scattering is independent at each
     * @param combining how they are combined
     * @return none by default, and none if the antennas are too close for the forms to hold
     */
    default Optional<ChannelStatistics> combined(int antennas, double spacingWavelengths, Combining combining) {
        return Optional.empty();
    }
}
