package org.v2vfade.sim.radio;

import org.v2vfade.api.internal.Light;

/**
 * WINNER+ B1 with a line of sight. With h1 and h2 the antennas' heights above the environment, the loss is 22.7 lg d +
 * 27 + 20 lg f up to 4 h1 h2 / lambda, and then 40 lg d + 7.56 - 17.3 lg (h1 h2) + 2.7 lg f.
 */
final class WinnerB1 implements PathLoss {
    private final PathLoss free;
    private final PathLoss near;
    private final PathLoss far;
    private final double wavelengthMetres;
    private final double antennaMetres;
    private final double environmentMetres;

    WinnerB1(double carrierHz, double antennaMetres, double environmentMetres) {
        if (!(antennaMetres > environmentMetres)) {
            throw new IllegalArgumentException("the antennas must be above the environment");
        }
        free = PathLoss.freeSpace(carrierHz);
        near = PowerLaw.ofDecibels(27, 22.7, 20, carrierHz);
        far = PowerLaw.ofDecibels(7.56, 40, 2.7, carrierHz);
        wavelengthMetres = Light.METRES_PER_SECOND / carrierHz;
        this.antennaMetres = antennaMetres;
        this.environmentMetres = environmentMetres;
    }

    @Override
    public double gain(double metres) {
        return gain(metres, antennaMetres, antennaMetres);
    }

    @Override
    public double gain(double metres, double oneHeightMetres, double otherHeightMetres) {
        double d = Math.max(3, metres);
        double heights = (oneHeightMetres - environmentMetres) * (otherHeightMetres - environmentMetres);
        return Math.min(
                free.gain(d),
                d < 4 * heights / wavelengthMetres ? near.gain(d) : far.gain(d) * Math.pow(heights, 1.73));
    }
}
