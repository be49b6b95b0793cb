#include "travel-log.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <typeinfo>
#include <vector>

#include "ns3/constant-acceleration-mobility-model.h"
#include "ns3/constant-position-mobility-model.h"
#include "ns3/constant-velocity-mobility-model.h"
#include "ns3/node.h"
#include "ns3/simulator.h"

namespace v2vfade {
namespace {

// Couplings step at least once a second, as a rule. The fleet takes steps of up to 5 s.
constexpr int64_t kUsualStepNanos = 1'000'000'000;
constexpr int64_t kLongestStepNanos = 5'000'000'000;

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

TravelLog::TravelLog(Stop stop) : m_stop(std::move(stop)) {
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
        m_vehicles[&mobility] = {node ? int64_t{node->GetId()} : (int64_t{1} << 32) + m_seen, IsPredictable(mobility),
                                 dynamic_cast<const ns3::ConstantAccelerationMobilityModel*>(&mobility) != nullptr};
        ++m_seen;
        Report(mobility, true);
        Watcher::Add(mobility, {weak_from_this(), [self = &mobility](TravelLog& log) { log.Report(*self, false); },
                                [self = &mobility](TravelLog& log) { log.Forget(self); }});
    }
    return m_vehicles.at(&mobility).id;
}

// By how much a parabola is longer than its chord. Its length is the integral of the speed, whose part along the
// acceleration, u, grows evenly while its part across it, w, stays.
double TravelLog::Detour(const Course& from, int64_t nanos, const ns3::Vector& position) {
    const double seconds = static_cast<double>(nanos - from.nanos) / 1e9;
    if (seconds == 0) {
        return 0;
    }
    const ns3::Vector chord = position - from.position;
    const ns3::Vector& v = from.velocity;
    const ns3::Vector change(2 * (chord.x / seconds - v.x), 2 * (chord.y / seconds - v.y),
                             2 * (chord.z / seconds - v.z));
    const double growth = change.GetLength();
    // So slight a bend adds under 1e-9 of the length, and rounding would add more.
    if (v.GetLength() == 0 || growth < 1e-4 * v.GetLength()) {
        return 0;
    }
    const double start = (v.x * change.x + v.y * change.y + v.z * change.z) / growth;
    const double w = std::sqrt(std::max(0.0, v.GetLengthSquared() - start * start));
    const auto integral = [w](double u) {
        return (u * std::hypot(u, w) + (w > 0 ? w * w * std::asinh(u / w) : 0)) / 2;
    };
    return (integral(start + growth) - integral(start)) / growth * seconds - chord.GetLength();
}

// A model with a velocity moves its node itself. One without is being moved from outside, in steps, unless this is a
// single move after a rest: that node has been put somewhere else, and stays there.
void TravelLog::Report(const ns3::MobilityModel& mobility, bool first) {
    const Course now{ns3::Simulator::Now().GetNanoSeconds(), mobility.GetPosition(), mobility.GetVelocity()};
    Vehicle& vehicle = m_vehicles.at(&mobility);
    const int64_t pause = first ? 0 : now.nanos - vehicle.last.nanos;
    const bool hasVelocity = now.velocity.GetLength() > 0 || vehicle.last.velocity.GetLength() > 0;
    const bool single = !vehicle.inSteps && pause > kUsualStepNanos;
    const auto report = first || hasVelocity || single ? v2vfade_fleet_turn : v2vfade_fleet_step;
    Check(report(m_fleet.get(), vehicle.id, now.nanos, Xyz(now.position).data(), Xyz(now.velocity).data()) == 0);
    if (pause > 0) {
        vehicle.inSteps = pause <= kLongestStepNanos;
        vehicle.detourMetres += vehicle.accelerates ? Detour(vehicle.last, now.nanos, now.position) : 0;
    }
    vehicle.last = now;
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
    const ns3::Vector position = mobility.GetPosition();
    Check(v2vfade_fleet_locate(m_fleet.get(), known->id, nanos, Xyz(position).data(), &end) == 0);
    if (known->accelerates) {
        end.travelled_m += known->detourMetres + Detour(known->last, nanos, position);
    }
    if (needsVelocity) {
        const auto velocity = Xyz(mobility.GetVelocity());
        if (velocity != std::array<double, 3>{}) {
            std::copy(velocity.begin(), velocity.end(), end.velocity_m_s);
        }
    }
}

}  // namespace v2vfade
