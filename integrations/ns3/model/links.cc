#include "links.h"

#include <cstdlib>
#include <iomanip>
#include <iostream>
#include <sstream>

#include "carrier.h"
#include "chain.h"
#include "ns3/double.h"
#include "ns3/node-list.h"
#include "ns3/node.h"
#include "ns3/object-factory.h"
#include "ns3/simulator.h"
#include "src/parameters.h"
#include "warnings.h"

namespace v2vfade {
namespace {

ns3::Ptr<ns3::ChannelConditionModel> FirstConditionsOf(const std::vector<Chain>& chains) {
    for (const Chain& chain : chains) {
        if (auto conditions = ConditionsOf(chain)) {
            return conditions;
        }
        // Such a path loss needs of each node what this condition model needs.
        for (const auto& model : chain.flat) {
            if (IsA(*model, "ns3::BuildingsPropagationLossModel")) {
                return ns3::ObjectFactory("ns3::BuildingsChannelConditionModel").Create<ns3::ChannelConditionModel>();
            }
        }
    }
    return nullptr;
}

}  // namespace

Links::Links(ns3::Object& owner, std::string name) : m_owner(owner), m_name(std::move(name)) {}

std::shared_ptr<TravelLog> Links::NewLog() const {
    return std::make_shared<TravelLog>([this](const std::string& sentence) { Stop(sentence); });
}

void Links::ScheduleStart(const std::function<void()>& open) {
    m_constructed = true;
    ns3::Simulator::ScheduleNow([this, open, alive = ns3::Ptr<ns3::Object>(&m_owner)] {
        // From the start, so that a node's distance travelled does not depend on when it first sends.
        for (auto node = ns3::NodeList::Begin(); node != ns3::NodeList::End(); ++node) {
            if (const auto mobility = (*node)->GetObject<ns3::MobilityModel>()) {
                m_travel->Follow(*mobility);
            }
        }
        open();
        for (const std::string& sentence : Warnings(m_owner, settings, m_carrierHz)) {
            Warn(sentence);
        }
        // The radios may come later, so the first frame looks for the carrier again.
        if (settings.frequencyHz == kUnset) {
            Invalidate();
        }
    });
}

void Links::Invalidate() {
    m_stale = true;
}

void Links::Retune() {
    Invalidate();
    if (m_constructed && settings.pathLoss && settings.frequencyHz != kUnset) {
        settings.pathLoss->SetAttributeFailSafe("Frequency", ns3::DoubleValue(settings.frequencyHz));
    }
}

std::string Links::Prepare(std::optional<double> signalHz) {
    for (auto loss = settings.pathLoss; loss; loss = loss->GetNext()) {
        if (ns3::PeekPointer(loss) == &m_owner) {
            Stop("PathLoss leads back to this model. Either chain this model after the path loss or wrap it, not both");
        }
    }
    const std::vector<Chain> chains = ChainsOf(m_owner);
    m_carrierHz = settings.frequencyHz != kUnset ? settings.frequencyHz : LikelyCarrierHz(chains, signalHz);
    m_conditions = settings.conditions ? settings.conditions : FirstConditionsOf(chains);
    m_needsVelocity = v2vfade_is_native(settings.model.c_str()) == 0;
    m_stale = false;

    std::ostringstream parameters;
    parameters.imbue(std::locale::classic());
    parameters << settings.parameters << std::setprecision(17);
    if (settings.k != kUnset) {
        parameters << ";k=" << settings.k;
    }
    if (settings.scattererMetresPerSecond != kUnset) {
        parameters << ";scatterer-speed=" << settings.scattererMetresPerSecond << " m/s";
    }
    return parameters.str();
}

int64_t Links::Seed() {
    if (!m_seed) {
        const auto word = [this] { return static_cast<uint64_t>(m_random->GetValue(0, 0x1p32)); };
        const uint64_t high = word();
        m_seed = static_cast<int64_t>(high << 32 | word());
    }
    return *m_seed;
}

void Links::SetStream(int64_t stream) {
    m_random->SetStream(stream);
    m_seed.reset();
    Invalidate();
}

void Links::Describe(ns3::MobilityModel& a, ns3::MobilityModel& b, Link& link) {
    v2vfade_query& query = link.query;
    query.time_ns = ns3::Simulator::Now().GetNanoSeconds();
    m_travel->Describe(a, query.time_ns, m_needsVelocity, query.transmitter);
    m_travel->Describe(b, query.time_ns, m_needsVelocity, query.receiver);
    query.path_m = v2vfade_distance(&query);
    const auto state =
        m_conditions ? m_conditions->GetChannelCondition(&a, &b)->GetLosCondition() : ns3::ChannelCondition::LOS;
    if (state == ns3::ChannelCondition::LC_ND) {
        Stop(m_conditions->GetInstanceTypeId().GetName() + " does not say whether a link has a line of sight");
    }
    query.blocked = state == ns3::ChannelCondition::NLOS ? 1 : 0;
    link.behindVehicle = state == ns3::ChannelCondition::NLOSv ? 1 : 0;
}

void Links::Dispose() {
    Invalidate();
    m_travel = NewLog();
    m_conditions = nullptr;
    settings.conditions = nullptr;
    settings.pathLoss = nullptr;
}

// Not NS_LOG_WARN, which is silent unless asked for, and absent from an optimized build.
void Links::Warn(const std::string& sentence) const {
    std::cerr << m_name << ": warning: " << sentence << std::endl;
}

// NS_FATAL_ERROR would abort, which looks like a crash when a JVM is in the process.
void Links::Stop(const std::string& sentence) const {
    std::cerr << m_name << ": " << sentence << std::endl;
    std::exit(EXIT_FAILURE);
}

}  // namespace v2vfade
