package org.v2vfade.sim.radio;

import org.v2vfade.api.internal.Light;

/**
 * Mean received power over transmitted power, between isotropic antennas. Distances under 1 m count as 1 m. The
 * factories take hertz and metres, and their models are immutable.
 */
@FunctionalInterface
public interface PathLoss {
    /** {@return the linear gain at a distance; it never rises with distance} */
    double gain(double metres);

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
        PathLoss near = freeSpace(carrierHz);
        PathLoss far = new PowerLaw(StrictMath.pow(antennaHeightMetres, 4), 4);
        return metres -> Math.min(near.gain(metres), far.gain(metres));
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
}
