package org.v2vfade.inet;

import inet.physicallayer.contract.packetlevel.IPathLoss;

// Adds cascaded Rayleigh fading to another path loss. It needs a scalar radio medium.
module CascadedFadingPathLoss like IPathLoss
{
    parameters:
        @class(v2vfade::CascadedFadingPathLoss);
        @signal[v2vfadeSender](type=long);
        @signal[v2vfadeReceiver](type=long);
        @signal[v2vfadeGain](type=double);
        @signal[v2vfadePower](type=double);
        @statistic[v2vfadeSender](title="module id of the sending radio"; record=vector?; interpolationmode=none);
        @statistic[v2vfadeReceiver](title="module id of the receiving radio"; record=vector?; interpolationmode=none);
        @statistic[v2vfadeGain](title="fading gain"; unit=dB; record=vector?; interpolationmode=none);
        @statistic[v2vfadePower](title="fading gain as a power ratio"; record=vector?,histogram?; interpolationmode=none);
        string model = default("cascaded-d"); // cascaded-a to cascaded-d, double-ring, multiple-scattering or none
        string channelParameters = default(""); // such as "k=3 dB; sinusoids=32"
        double rangeMargin @unit(dB) = default(20dB); // the highest peak that the medium's range filters allow for
    submodules:
        mean: <default(v2vfadeReplacedPathLoss())> like IPathLoss;
}
