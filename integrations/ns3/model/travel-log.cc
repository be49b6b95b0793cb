#include "travel-log.h"

#include <algorithm>
#include <array>
#include <functional>
#include <typeinfo>
#include <vector>

#include "ns3/constant-position-mobility-model.h"
#include "ns3/constant-velocity-mobility-model.h"
#include "ns3/node.h"
#include "ns3/simulator.h"

namespace v2vfade {
namespace {

std::array<double, 3> Xyz(const ns3::Vector& vector) {
    return {vector.x, vector.y, vector.z};
}

uint8_t PlaceOf(const ns3::MobilityModel* mobility) {
    return static_cast<uint8_t>(uint64_t{std::hash<const void*>{}(mobility)} * 0x9E3779B97F4A7C15U >> 56U);
}

// These two report every change, so the fleet knows where they are. Asking ns-3 takes as long as the gain does.
bool IsPredictable(const ns3::MobilityModel& mobility) {
    return typeid(mobility) == typeid(ns3::ConstantVelocityMobilityModel) ||
           typeid(mobility) == typeid(ns3::ConstantPositionMobilityModel);
}

// Aggregated to a mobility model, whose life it then shares. Tells each log of its course changes and of its end.
class Watcher : public ns3::Object {
public:
    struct Listener {
        std::weak_ptr<TravelLog> log;
        std::function<void(TravelLog&)> onCourseChange;
        std::function<void(TravelLog&)> onEnd;
    };

    static ns3::TypeId GetTypeId() {
        static const ns3::TypeId id = ns3::TypeId("ns3::CascadedFadingWatcher").SetParent<ns3::Object>();
        return id;
    }

    static void Add(ns3::MobilityModel& mobility, const Listener& listener) {
        if (!mobility.GetObject<Watcher>()) {
            mobility.AggregateObject(ns3::CreateObject<Watcher>());
            mobility.TraceConnectWithoutContext("CourseChange", ns3::MakeBoundCallback(&OnCourseChange, &mobility));
        }
        auto& listeners = mobility.GetObject<Watcher>()->m_listeners;
        const auto gone = [](const Listener& other) { return other.log.expired(); };
        listeners.erase(std::remove_if(listeners.begin(), listeners.end(), gone), listeners.end());
        listeners.push_back(listener);
    }

private:
    // A copy of a mobility model keeps the original's callbacks, and its moves are not the original's.
    static void OnCourseChange(ns3::MobilityModel* original, ns3::Ptr<const ns3::MobilityModel> mobility) {
        if (const auto watcher = ns3::PeekPointer(mobility) == original ? mobility->GetObject<Watcher>() : nullptr) {
            watcher->Tell(&Listener::onCourseChange);
        }
    }

    void DoDispose() override {
        Tell(&Listener::onEnd);
        m_listeners.clear();
        ns3::Object::DoDispose();
    }

    void Tell(std::function<void(TravelLog&)> Listener::*event) const {
        for (const Listener& listener : m_listeners) {
            if (const auto log = listener.log.lock()) {
                (listener.*event)(*log);
            }
        }
    }

    std::vector<Listener> m_listeners;
};

}  // namespace

TravelLog::TravelLog(Stop stop) : m_stop(stop) {
    Check(m_fleet != nullptr);
}

void TravelLog::Check(bool succeeded) const {
    if (!succeeded) {
        m_stop(v2vfade_error());
    }
}

int64_t TravelLog::Follow(ns3::MobilityModel& mobility) {
    if (m_vehicles.count(&mobility) == 0) {
        // A mobility model with no node gets an id above every node's, in the order of first sight.
        const auto node = mobility.GetObject<ns3::Node>();
        m_vehicles[&mobility] = {node ? int64_t{node->GetId()} : (int64_t{1} << 32) + m_seen, false,
                                 IsPredictable(mobility)};
        ++m_seen;
        Report(mobility, true);
        Watcher::Add(mobility, {weak_from_this(), [self = &mobility](TravelLog& log) { log.Report(*self, false); },
                                [self = &mobility](TravelLog& log) { log.Forget(self); }});
    }
    return m_vehicles.at(&mobility).id;
}

// A model with a velocity moves its node itself. One without is being moved from outside, in steps.
void TravelLog::Report(const ns3::MobilityModel& mobility, bool first) {
    const auto position = Xyz(mobility.GetPosition());
    const auto velocity = Xyz(mobility.GetVelocity());
    Vehicle& vehicle = m_vehicles.at(&mobility);
    const bool hasVelocity = velocity != std::array<double, 3>{};
    const auto report = first || hasVelocity || vehicle.hasVelocity ? v2vfade_fleet_turn : v2vfade_fleet_step;
    Check(report(m_fleet.get(), vehicle.id, ns3::Simulator::Now().GetNanoSeconds(), position.data(), velocity.data()) ==
          0);
    vehicle.hasVelocity = hasVelocity;
}

void TravelLog::Forget(const ns3::MobilityModel* mobility) {
    v2vfade_fleet_forget(m_fleet.get(), m_vehicles.at(mobility).id);
    m_vehicles.erase(mobility);
    m_recent[PlaceOf(mobility)] = nullptr;
}

const TravelLog::Vehicle* TravelLog::Find(const ns3::MobilityModel* mobility) {
    auto& recent = m_recent[PlaceOf(mobility)];
    if (recent == nullptr || recent->first != mobility) {
        const auto found = m_vehicles.find(mobility);
        if (found == m_vehicles.end()) {
            return nullptr;
        }
        recent = &*found;
    }
    return &recent->second;
}

void TravelLog::Describe(ns3::MobilityModel& mobility, int64_t nanos, bool needsVelocity, v2vfade_endpoint& end) {
    const Vehicle* known = Find(&mobility);
    if (known == nullptr) {
        // A channel with a wraparound model passes a shifted copy, made for this one query, that knows the node.
        const auto node = mobility.GetObject<ns3::Node>();
        const auto original = node ? node->GetObject<ns3::MobilityModel>() : nullptr;
        ns3::MobilityModel& followed = original ? *original : mobility;
        Follow(followed);
        Describe(followed, nanos, needsVelocity, end);
        const auto shift = Xyz(mobility.GetPosition() - followed.GetPosition());
        std::transform(shift.begin(), shift.end(), end.position_m, end.position_m, std::plus<>());
        return;
    }
    if (known->predictable) {
        Check(v2vfade_fleet_locate(m_fleet.get(), known->id, nanos, nullptr, &end) == 0);
        return;
    }
    const auto position = Xyz(mobility.GetPosition());
    Check(v2vfade_fleet_locate(m_fleet.get(), known->id, nanos, position.data(), &end) == 0);
    if (needsVelocity) {
        const auto velocity = Xyz(mobility.GetVelocity());
        if (velocity != std::array<double, 3>{}) {
            std::copy(velocity.begin(), velocity.end(), end.velocity_m_s);
        }
    }
}

}  // namespace v2vfade
