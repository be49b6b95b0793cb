package org.v2vfade.inet;

import inet.physicallayer.wireless.common.analogmodel.packetlevel.DimensionalAnalogModel;

// INET's dimensional analog model, which here also applies the gain of the medium's CascadedFadingPathLoss.
module FadingDimensionalAnalogModel extends DimensionalAnalogModel
{
    @class(v2vfade::FadingDimensionalAnalogModel);
}
