#include "cascaded-fading-propagation-loss-model.h"

#include <cmath>
#include <cstdlib>
#include <iomanip>
#include <iostream>
#include <optional>
#include <sstream>

#include "ns3/double.h"
#include "ns3/node-list.h"
#include "ns3/node.h"
#include "ns3/random-variable-stream.h"
#include "ns3/simulator.h"
#include "ns3/string.h"
#include "src/parameters.h"
#include "travel-log.h"
#include "v2vfade.h"

namespace ns3 {
namespace {

// ns-3's attributes cannot be unset, and a plainly negative K must still be refused.
constexpr double kProvidersK = -1e300;

// NS_FATAL_ERROR would abort, which looks like a crash when a JVM is in the process.
[[noreturn]] void Stop(const std::string& sentence) {
    std::cerr << "ns3::CascadedFadingPropagationLossModel: " << sentence << std::endl;
    std::exit(EXIT_FAILURE);
}

}  // namespace

struct CascadedFadingPropagationLossModel::State {
    std::unique_ptr<v2vfade_channel, decltype(&v2vfade_close)> channel{nullptr, v2vfade_close};
    Ptr<UniformRandomVariable> random = CreateObject<UniformRandomVariable>();
    std::optional<int64_t> seed;
    std::shared_ptr<v2vfade::TravelLog> travel = std::make_shared<v2vfade::TravelLog>(Stop);
    bool needsVelocity = true;
};

// Setting an attribute drops the provider's model, so that the next query makes one with the new value.
template <typename Value, auto field>
Ptr<const AttributeAccessor> CascadedFadingPropagationLossModel::Access() {
    using Self = CascadedFadingPropagationLossModel;

    struct Accessor : AttributeAccessor {
        bool Set(ObjectBase* object, const AttributeValue& value) const override {
            auto& model = dynamic_cast<Self&>(*object);
            model.*field = dynamic_cast<const Value&>(value).Get();
            model.m_state->channel.reset();
            return true;
        }

        bool Get(const ObjectBase* object, AttributeValue& value) const override {
            auto* typed = dynamic_cast<Value*>(&value);
            if (typed != nullptr) {
                typed->Set(dynamic_cast<const Self&>(*object).*field);
            }
            return typed != nullptr;
        }

        bool HasGetter() const override {
            return true;
        }

        bool HasSetter() const override {
            return true;
        }
    };

    return Create<Accessor>();
}

NS_OBJECT_ENSURE_REGISTERED(CascadedFadingPropagationLossModel);

TypeId CascadedFadingPropagationLossModel::GetTypeId() {
    using Self = CascadedFadingPropagationLossModel;
    static const TypeId id =
        TypeId("ns3::CascadedFadingPropagationLossModel")
            .SetParent<PropagationLossModel>()
            .SetGroupName("Propagation")
            .AddConstructor<Self>()
            .AddAttribute("Model", "The provider's name.", StringValue("cascaded-d"),
                          Access<StringValue, &Self::m_model>(), MakeStringChecker())
            .AddAttribute("K", "The line of sight's power over the scattered power, linear. Default: the provider's.",
                          DoubleValue(kProvidersK), Access<DoubleValue, &Self::m_k>(), MakeDoubleChecker<double>())
            .AddAttribute("Frequency", "The carrier frequency in Hz.", DoubleValue(5.9e9),
                          Access<DoubleValue, &Self::m_frequencyHz>(), MakeDoubleChecker<double>())
            .AddAttribute("Parameters", "The provider's other parameters, as 'name=value; name=value'.",
                          StringValue(""), Access<StringValue, &Self::m_parameters>(), MakeStringChecker())
            .AddAttribute("ClassPath", "Jars with more providers, separated by ':'.", StringValue(""),
                          Access<StringValue, &Self::m_classPath>(), MakeStringChecker());
    return id;
}

CascadedFadingPropagationLossModel::CascadedFadingPropagationLossModel() : m_state(std::make_unique<State>()) {}

CascadedFadingPropagationLossModel::~CascadedFadingPropagationLossModel() = default;

void CascadedFadingPropagationLossModel::NotifyConstructionCompleted() {
    PropagationLossModel::NotifyConstructionCompleted();
    Simulator::ScheduleNow(&CascadedFadingPropagationLossModel::Start, Ptr<CascadedFadingPropagationLossModel>(this));
}

void CascadedFadingPropagationLossModel::DoDispose() {
    m_state->channel.reset();
    m_state->travel = std::make_shared<v2vfade::TravelLog>(Stop);
    PropagationLossModel::DoDispose();
}

// Follows every node from the start, so that its distance travelled does not depend on when it first sends.
void CascadedFadingPropagationLossModel::Start() {
    for (auto node = NodeList::Begin(); node != NodeList::End(); ++node) {
        if (const auto mobility = (*node)->GetObject<MobilityModel>()) {
            m_state->travel->Follow(*mobility);
        }
    }
    Open();
}

void CascadedFadingPropagationLossModel::Open() const {
    std::ostringstream parameters;
    parameters.imbue(std::locale::classic());
    parameters << m_parameters;
    if (m_k != kProvidersK) {
        parameters << ";k=" << std::setprecision(17) << m_k;
    }
    m_state->channel.reset(v2vfade_open(m_model.c_str(), parameters.str().c_str(), m_classPath.c_str(), m_frequencyHz,
                                        GetChannelSeed()));
    if (!m_state->channel) {
        Stop(v2vfade_error());
    }
    m_state->needsVelocity = v2vfade_is_native(m_model.c_str()) == 0;
}

int64_t CascadedFadingPropagationLossModel::GetChannelSeed() const {
    if (!m_state->seed) {
        const auto word = [this] { return static_cast<uint64_t>(m_state->random->GetValue(0, 0x1p32)); };
        const uint64_t high = word();
        m_state->seed = static_cast<int64_t>(high << 32 | word());
    }
    return *m_state->seed;
}

int64_t CascadedFadingPropagationLossModel::DoAssignStreams(int64_t stream) {
    m_state->random->SetStream(stream);
    m_state->seed.reset();
    m_state->channel.reset();
    return 1;
}

std::complex<double> CascadedFadingPropagationLossModel::GetGain(const Ptr<MobilityModel>& a,
                                                                 const Ptr<MobilityModel>& b) const {
    if (!m_state->channel) {
        Open();
    }
    v2vfade_query query;
    query.time_ns = Simulator::Now().GetNanoSeconds();
    m_state->travel->Describe(*a, query.time_ns, m_state->needsVelocity, query.transmitter);
    m_state->travel->Describe(*b, query.time_ns, m_state->needsVelocity, query.receiver);
    query.path_m = v2vfade_distance(&query);
    query.blocked = 0;
    double gain[2];
    if (v2vfade_gain(m_state->channel.get(), &query, gain) != 0) {
        Stop(v2vfade_error());
    }
    return {gain[0], gain[1]};
}

double CascadedFadingPropagationLossModel::DoCalcRxPower(double txPowerDbm, Ptr<MobilityModel> a,
                                                         Ptr<MobilityModel> b) const {
    const std::complex<double> h = GetGain(a, b);
    return txPowerDbm + 10 / M_LN10 * std::log(h.real() * h.real() + h.imag() * h.imag());
}

}  // namespace ns3
