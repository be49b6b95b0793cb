package org.v2vfade.inet;

import inet.physicallayer.contract.packetlevel.IPathLoss;

// Adds cascaded Rayleigh fading to another path loss. It needs a scalar radio medium.
module CascadedFadingPathLoss like IPathLoss
{
    parameters:
        @class(v2vfade::CascadedFadingPathLoss);
        string model = default("cascaded-d"); // cascaded-a, cascaded-b, cascaded-c or cascaded-d
        string channelParameters = default(""); // such as "k=3 dB; sinusoids=32"
        double rangeMargin @unit(dB) = default(20dB); // the highest peak that the medium's range filters allow for
    submodules:
        mean: <default("FreeSpacePathLoss")> like IPathLoss;
}
