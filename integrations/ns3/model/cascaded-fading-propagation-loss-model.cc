#include "cascaded-fading-propagation-loss-model.h"

#include <cmath>

#include "attributes.h"
#include "links.h"

namespace ns3 {
namespace {

constexpr const char* kName = "ns3::CascadedFadingPropagationLossModel";

}  // namespace

struct CascadedFadingPropagationLossModel::State {
    explicit State(Object& owner) : links(owner, kName) {}

    void Open() {
        const v2vfade::Settings& settings = links.settings;
        const std::string parameters = links.Prepare();
        channel.reset(v2vfade_open(settings.model.c_str(), parameters.c_str(), settings.classPath.c_str(),
                                   links.CarrierHz(), links.Seed()));
        if (!channel) {
            links.Stop(v2vfade_error());
        }
    }

    v2vfade::Links links;
    std::unique_ptr<v2vfade_channel, decltype(&v2vfade_close)> channel{nullptr, v2vfade_close};
};

NS_OBJECT_ENSURE_REGISTERED(CascadedFadingPropagationLossModel);

TypeId CascadedFadingPropagationLossModel::GetTypeId() {
    using Self = CascadedFadingPropagationLossModel;
    const v2vfade::LinksOf linksOf = [](const ObjectBase& model) -> v2vfade::Links& {
        return dynamic_cast<const Self&>(model).m_state->links;
    };
    static const TypeId id =
        v2vfade::WithSharedAttributes(TypeId(kName).SetParent<PropagationLossModel>(), linksOf)
            .SetGroupName("Propagation")
            .AddConstructor<Self>()
            .AddAttribute("PathLoss",
                          "A path loss to apply first, for helpers that take one type of model. A Frequency that is "
                          "set after construction is passed on to it.",
                          PointerValue(), v2vfade::Access<PointerValue>(linksOf, &v2vfade::Settings::pathLoss),
                          MakePointerChecker<PropagationLossModel>())
            .AddTraceSource("Gain", "The sender, the receiver, and the fading in dB, without the path loss.",
                            MakeTraceSourceAccessor(&Self::m_gainTrace),
                            "ns3::CascadedFadingPropagationLossModel::GainTracedCallback");
    return id;
}

CascadedFadingPropagationLossModel::CascadedFadingPropagationLossModel() : m_state(std::make_unique<State>(*this)) {}

CascadedFadingPropagationLossModel::~CascadedFadingPropagationLossModel() = default;

void CascadedFadingPropagationLossModel::NotifyConstructionCompleted() {
    PropagationLossModel::NotifyConstructionCompleted();
    m_state->links.ScheduleStart([this] { m_state->Open(); });
}

void CascadedFadingPropagationLossModel::DoDispose() {
    m_state->channel.reset();
    m_state->links.Dispose();
    PropagationLossModel::DoDispose();
}

int64_t CascadedFadingPropagationLossModel::GetChannelSeed() const {
    return m_state->links.Seed();
}

int64_t CascadedFadingPropagationLossModel::DoAssignStreams(int64_t stream) {
    m_state->links.SetStream(stream);
    const auto& pathLoss = m_state->links.settings.pathLoss;
    return 1 + (pathLoss ? pathLoss->AssignStreams(stream + 1) : 0);
}

std::complex<double> CascadedFadingPropagationLossModel::GetGain(const Ptr<MobilityModel>& a,
                                                                 const Ptr<MobilityModel>& b) const {
    if (m_state->links.IsStale()) {
        m_state->Open();
    }
    v2vfade::Links::Link link;
    m_state->links.Describe(*a, *b, link);
    double gain[2];
    if (v2vfade_obstructed_gain(m_state->channel.get(), &link.query, link.behindVehicle, gain) != 0) {
        m_state->links.Stop(v2vfade_error());
    }
    return {gain[0], gain[1]};
}

double CascadedFadingPropagationLossModel::DoCalcRxPower(double txPowerDbm, Ptr<MobilityModel> a,
                                                         Ptr<MobilityModel> b) const {
    const std::complex<double> h = GetGain(a, b);
    const double gainDb = 10 / M_LN10 * std::log(h.real() * h.real() + h.imag() * h.imag());
    if (!m_gainTrace.IsEmpty()) {
        m_gainTrace(a, b, gainDb);
    }
    const auto& pathLoss = m_state->links.settings.pathLoss;
    return (pathLoss ? pathLoss->CalcRxPower(txPowerDbm, a, b) : txPowerDbm) + gainDb;
}

}  // namespace ns3
