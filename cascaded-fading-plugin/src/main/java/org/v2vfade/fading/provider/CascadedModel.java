package org.v2vfade.fading.provider;

import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Gain;
import org.v2vfade.fading.Simulator;
import org.v2vfade.fading.kernel.Cascade;

/** Simulators A to D for every link of a run. */
final class CascadedModel extends ScatteringModel {
    private final Cascade cascade;

    CascadedModel(ChannelSettings settings, Simulator simulator, Sinusoids rings, double k) {
        super(settings, k);
        cascade = simulator.hasQuadraturePhases()
                ? Cascade.simulatorB(rings.first(), rings.second())
                : Cascade.simulatorA(rings.first(), rings.second());
    }

    @Override
    void scatter(long link, double wavelengths1, double wavelengths2, Gain result) {
        cascade.gain(link, wavelengths1, wavelengths2, result);
    }
}
