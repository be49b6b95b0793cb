// Each node's id and distance travelled, from its mobility model. Internal.
#ifndef V2VFADE_TRAVEL_LOG_H
#define V2VFADE_TRAVEL_LOG_H

#include <array>
#include <functional>
#include <memory>
#include <string>
#include <unordered_map>

#include "ns3/mobility-model.h"
#include "v2vfade.h"

namespace v2vfade {

// Passes course changes on to a fleet. It keeps no mobility model alive, and forgets one that is disposed or deleted.
class TravelLog : public std::enable_shared_from_this<TravelLog> {
public:
    using Stop = std::function<void(const std::string& sentence)>;

    explicit TravelLog(Stop stop);

    // Starts to follow a mobility model, unless it is followed already, and returns its id.
    int64_t Follow(ns3::MobilityModel& mobility);

    // Asking ns-3 for a velocity is slow, so it is the last reported one unless it is needed.
    void Describe(ns3::MobilityModel& mobility, int64_t nanos, bool needsVelocity, v2vfade_endpoint& end);

private:
    struct Course {
        int64_t nanos;
        ns3::Vector position;
        ns3::Vector velocity;
    };

    struct Vehicle {
        int64_t id;
        bool predictable;
        bool accelerates;
        bool inSteps = false;  // its last report came soon after the one before
        Course last{};
        double detourMetres = 0;  // by which its curves so far were longer than the fleet's straight lines
    };

    static double Detour(const Course& from, int64_t nanos, const ns3::Vector& position);

    const Vehicle* Find(const ns3::MobilityModel* mobility);
    void Report(const ns3::MobilityModel& mobility, bool first);
    void Forget(const ns3::MobilityModel* mobility);
    void Check(bool succeeded) const;

    Stop m_stop;
    std::unique_ptr<v2vfade_fleet, decltype(&v2vfade_fleet_close)> m_fleet{v2vfade_fleet_open(), v2vfade_fleet_close};
    std::unordered_map<const ns3::MobilityModel*, Vehicle> m_vehicles;
    // The entries last found, by a few bits of their keys. The map's own search divides, and takes a tenth of a query.
    std::array<const std::pair<const ns3::MobilityModel* const, Vehicle>*, 256> m_recent{};
    int64_t m_seen = 0;
};

}  // namespace v2vfade

#endif
