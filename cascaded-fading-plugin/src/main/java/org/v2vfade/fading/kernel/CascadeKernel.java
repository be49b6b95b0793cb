package org.v2vfade.fading.kernel;

import org.v2vfade.api.Gain;

/** One link's gain for one pair of rings. */
interface CascadeKernel {
    void gain(long link, double wavelengths1, double wavelengths2, Gain result);
}
