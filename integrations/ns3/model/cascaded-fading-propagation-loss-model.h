#ifndef CASCADED_FADING_PROPAGATION_LOSS_MODEL_H
#define CASCADED_FADING_PROPAGATION_LOSS_MODEL_H

#include <complex>
#include <memory>
#include <string>

#include "ns3/mobility-model.h"
#include "ns3/propagation-loss-model.h"
#include "ns3/traced-callback.h"

namespace ns3 {

/**
 * Small-scale fading from a v2vfade channel model, to be chained after a path loss or given one as PathLoss.
 *
 * The received power is the input plus 20 lg |h|, where h has unit mean power and is never clipped. h follows the
 * distance that each node has travelled and the distance between them, so the Doppler shifts come from the mobility
 * models. Parked nodes fade as the scatterers move. K is at most 1 behind a vehicle, and 0 behind
 * a building. A distance of zero is allowed. Nothing is stored for a link.
 *
 * A failure, such as an unknown model or a bad parameter, prints one sentence and exits with status 1.
 */
class CascadedFadingPropagationLossModel : public PropagationLossModel {
public:
    /** The signature of the Gain trace source. */
    using GainTracedCallback = void (*)(Ptr<const MobilityModel> sender, Ptr<const MobilityModel> receiver,
                                        double gainDb);

    static TypeId GetTypeId();

    CascadedFadingPropagationLossModel();
    ~CascadedFadingPropagationLossModel() override;

    /** The complex gain between two nodes now. It is the same in both directions. */
    std::complex<double> GetGain(const Ptr<MobilityModel>& a, const Ptr<MobilityModel>& b) const;

    /** The seed that the provider gets. It follows from ns-3's seed, run number and this model's stream. */
    int64_t GetChannelSeed() const;

private:
    struct State;

    void NotifyConstructionCompleted() override;
    void DoDispose() override;
    double DoCalcRxPower(double txPowerDbm, Ptr<MobilityModel> a, Ptr<MobilityModel> b) const override;
    int64_t DoAssignStreams(int64_t stream) override;

    std::unique_ptr<State> m_state;
    TracedCallback<Ptr<const MobilityModel>, Ptr<const MobilityModel>, double> m_gainTrace;
};

}  // namespace ns3

#endif
