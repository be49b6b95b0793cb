#ifndef CASCADED_FADING_PROPAGATION_LOSS_MODEL_H
#define CASCADED_FADING_PROPAGATION_LOSS_MODEL_H

#include <complex>
#include <memory>
#include <string>

#include "ns3/mobility-model.h"
#include "ns3/propagation-loss-model.h"

namespace ns3 {

/**
 * Small-scale fading from a v2vfade channel model, to be chained after a path loss.
 *
 * The received power is the input plus 20 lg |h|, where h has unit mean power and is never clipped. h follows the
 * distance that each node has travelled and the distance between them, so the Doppler shifts come from the mobility
 * models. Parked nodes have a constant gain, and a distance of zero is allowed. Nothing is stored for a link.
 *
 * A failure, such as an unknown model or a bad parameter, prints one sentence and exits with status 1.
 */
class CascadedFadingPropagationLossModel : public PropagationLossModel {
public:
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

    template <typename Value, auto field>
    static Ptr<const AttributeAccessor> Access();

    void Start();
    void Open() const;

    std::string m_model;
    double m_k;
    double m_frequencyHz;
    std::string m_parameters;
    std::string m_classPath;
    std::unique_ptr<State> m_state;
};

}  // namespace ns3

#endif
