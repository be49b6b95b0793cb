package org.v2vfade.inet;

import inet.physicallayer.wireless.common.analogmodel.dimensional.DimensionalMediumAnalogModel;

// INET's dimensional analog model, which here also applies the gain of the medium's CascadedFadingPathLoss.
module FadingDimensionalAnalogModel extends DimensionalMediumAnalogModel
{
    @class(v2vfade::FadingDimensionalAnalogModel);
}
