#ifndef CASCADED_FADING_SPECTRUM_PROPAGATION_LOSS_MODEL_H
#define CASCADED_FADING_SPECTRUM_PROPAGATION_LOSS_MODEL_H

#include <memory>
#include <type_traits>

#include "ns3/mobility-model.h"
#include "ns3/spectrum-propagation-loss-model.h"
#include "ns3/traced-callback.h"

// Internal: what differs between the releases of ns-3.
namespace v2vfade {

template <typename Result, typename Model, typename First, typename... Others>
First FirstArgument(Result (Model::*)(First, Others...) const);

using Signal = decltype(FirstArgument(&ns3::SpectrumPropagationLossModel::CalcRxPowerSpectralDensity));

// Adds AssignStreams to a base class that lacks it.
template <typename Base, typename = void>
class WithStreams : public Base {
public:
    int64_t AssignStreams(int64_t stream) {
        return DoAssignStreams(stream);
    }

private:
    virtual int64_t DoAssignStreams(int64_t stream) = 0;
};

template <typename Base>
class WithStreams<Base, std::void_t<decltype(&Base::AssignStreams)>> : public Base {};

}  // namespace v2vfade

namespace ns3 {

/**
 * Frequency-selective fading from a v2vfade channel model, for a spectrum channel that also has a path loss.
 *
 * The density in the band whose centre is f is multiplied by |sum of h exp(-j 2 pi (f - Frequency) delay)|^2, over the
 * taps of the Multipath profile. Each tap h fades on its own, at its share of a total mean power of 1. With one tap,
 * this is CascadedFadingPropagationLossModel's gain in every band. It has no antenna arrays, and a distance of zero is
 * allowed. Nothing is stored for a link.
 *
 * Add it to a channel last. It then fades the result of the spectrum models that were added before it.
 *
 * A failure, such as an unknown model or a bad parameter, prints one sentence and exits with status 1.
 */
class CascadedFadingSpectrumPropagationLossModel : public v2vfade::WithStreams<SpectrumPropagationLossModel> {
public:
    static TypeId GetTypeId();

    CascadedFadingSpectrumPropagationLossModel();
    ~CascadedFadingSpectrumPropagationLossModel() override;

    /** The seed that the provider gets. It follows from ns-3's seed, run number and this model's stream. */
    int64_t GetChannelSeed() const;

private:
    struct State;

    void NotifyConstructionCompleted() override;
    void DoDispose() override;
    Ptr<SpectrumValue> DoCalcRxPowerSpectralDensity(v2vfade::Signal signal, Ptr<const MobilityModel> a,
                                                    Ptr<const MobilityModel> b) const override;
    int64_t DoAssignStreams(int64_t stream) override;

    std::unique_ptr<State> m_state;
    TracedCallback<Ptr<const MobilityModel>, Ptr<const MobilityModel>, double> m_gainTrace;
};

}  // namespace ns3

#endif
