// A spectrum model is given a power spectral density up to ns-3.36, and since then a signal that holds one. Internal.
#ifndef V2VFADE_SPECTRUM_SIGNAL_H
#define V2VFADE_SPECTRUM_SIGNAL_H

#include <type_traits>

#include "ns3/cascaded-fading-spectrum-propagation-loss-model.h"
#include "ns3/spectrum-phy.h"
#include "ns3/spectrum-signal-parameters.h"

namespace v2vfade {

inline const ns3::SpectrumValue& DensityOf(const ns3::SpectrumValue& density) {
    return density;
}

inline const ns3::SpectrumValue& DensityOf(const ns3::SpectrumSignalParameters& signal) {
    return *signal.psd;
}

template <typename Wanted = Signal>
Wanted SignalOf(const ns3::Ptr<ns3::SpectrumValue>& density) {
    if constexpr (std::is_same_v<Wanted, ns3::Ptr<const ns3::SpectrumValue>>) {
        return density;
    } else {
        const auto signal = ns3::Create<ns3::SpectrumSignalParameters>();
        signal->psd = density;
        return signal;
    }
}

}  // namespace v2vfade

#endif
