package org.v2vfade.sim.radio;

import java.util.Arrays;
import org.v2vfade.api.internal.Light;

/**
 * Mean received power over transmitted power, between isotropic antennas. Distances under 1 m count as 1 m. The
 * factories take hertz and metres, and their models are immutable.
 */
@FunctionalInterface
public interface PathLoss {
    /** {@return the linear gain at a distance; it never rises with distance} */
    double gain(double metres);

    /** {@return the same between antennas at two heights above the ground, which most models ignore} */
    default double gain(double metres, double oneHeightMetres, double otherHeightMetres) {
        return gain(metres);
    }

    /** {@return Friis's (lambda / 4 pi d)^2} */
    static PathLoss freeSpace(double carrierHz) {
        return logDistance(carrierHz, 2);
    }

    /** {@return free space at 1 m, then a fall of 10 n dB a decade for exponent n} */
    static PathLoss logDistance(double carrierHz, double exponent) {
        double amplitude = Light.METRES_PER_SECOND / (4 * Math.PI * carrierHz);
        return new PowerLaw(amplitude * amplitude, exponent);
    }

    /** {@return free space up to the crossover at 4 pi h^2 / lambda, then the ground reflection's (h / d)^4} */
    static PathLoss twoRay(double carrierHz, double antennaHeightMetres) {
        return new TwoRay(freeSpace(carrierHz), antennaHeightMetres);
    }

    /** {@return 3GPP TR 37.885's 32.4 + 20 lg d + 20 lg f, with f in GHz} */
    static PathLoss highwayLos(double carrierHz) {
        return PowerLaw.ofDecibels(32.4, 20, 20, carrierHz);
    }

    /** {@return 3GPP TR 37.885's 38.77 + 16.7 lg d + 18.2 lg f, with f in GHz} */
    static PathLoss urbanLos(double carrierHz) {
        return PowerLaw.ofDecibels(38.77, 16.7, 18.2, carrierHz);
    }

    /** {@return 3GPP TR 37.885's 36.85 + 30 lg d + 18.9 lg f, with f in GHz} */
    static PathLoss urbanNlos(double carrierHz) {
        return PowerLaw.ofDecibels(36.85, 30, 18.9, carrierHz);
    }

    /**
     * Gives WINNER+ B1 with a line of sight. It is never under free space, and distances under 3 m count as 3 m.
     *
     * @param carrierHz the carrier frequency
     * @param heightMetres how far both antennas are above the environment
     * @return the model
     */
    static PathLoss winnerB1(double carrierHz, double heightMetres) {
        return winnerB1(carrierHz, heightMetres, 0);
    }

    /** {@return WINNER+ B1 for antennas that are higher above the ground than the environment is} */
    static PathLoss winnerB1(double carrierHz, double antennaHeightMetres, double environmentHeightMetres) {
        return new WinnerB1(carrierHz, antennaHeightMetres, environmentHeightMetres);
    }

    /**
     * Makes a model that is linear in the logarithm of the distance, and keeps its slopes beyond the ends.
     *
     * @param metres two or more, in rising order
     * @param lossDb one for each distance, and never falling
     * @return the model
     */
    static PathLoss table(double[] metres, double[] lossDb) {
        for (int i = 1; i < lossDb.length; i++) {
            if (lossDb[i] < lossDb[i - 1]) {
                throw new IllegalArgumentException("a loss must not fall with distance");
            }
        }
        Polyline logGain = new Polyline(
                Arrays.stream(metres).map(StrictMath::log).toArray(),
                Arrays.stream(lossDb)
                        .map(loss -> -loss * StrictMath.log(10) / 10)
                        .toArray());
        return distance -> Math.exp(Math.min(0, logGain.extended(Math.log(Math.max(1, distance)))));
    }
}
