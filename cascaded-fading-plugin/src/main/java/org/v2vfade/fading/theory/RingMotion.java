package org.v2vfade.fading.theory;

import org.v2vfade.fading.kernel.Limits;

/**
 * What moves one ring: its end's travel and its scatterers'.
 *
 * @param dopplerHz f, the end's speed over the wavelength
 * @param scattererHz fs, the scatterers' greatest speed over the wavelength
 */
record RingMotion(double dopplerHz, double scattererHz) {
    RingMotion {
        Limits.checkScatterers(scattererHz);
    }

    boolean frozen() {
        return dopplerHz == 0 && scattererHz == 0;
    }

    /** 2 pi f lag. */
    double phase(double lagSeconds) {
        return ScatteringTheory.phase(dopplerHz, lagSeconds);
    }

    /** The mean of cos(2 pi nu lag) over a scatterer's further shift nu: Si(x) / x, with x = 4 pi fs lag. */
    double drift(double lagSeconds) {
        double x = 2 * ScatteringTheory.phase(scattererHz, lagSeconds);
        return Math.abs(x) < 1e-8 ? 1 : SpecialFunctions.si(x) / x;
    }

    /** The autocorrelation of a ring whose spectrum is symmetric. */
    double autocorrelation(double lagSeconds) {
        return SpecialFunctions.j0(phase(lagSeconds)) * drift(lagSeconds);
    }

    /**
     * The mean square of a sinusoid's Doppler shift. The scatterers' part is E[nu^2] = 4 fs^2 E[alpha^2] E[D^2 / v^2].
     */
    double meanSquareHz() {
        return dopplerHz * dopplerHz / 2 + 4 * scattererHz * scattererHz / 9;
    }
}
