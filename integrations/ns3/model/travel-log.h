// Each node's id and distance travelled, from its mobility model. Internal.
#ifndef V2VFADE_TRAVEL_LOG_H
#define V2VFADE_TRAVEL_LOG_H

#include <unordered_map>

#include "ns3/mobility-model.h"
#include "ns3/node.h"
#include "ns3/simulator.h"
#include "v2vfade.h"

namespace v2vfade {

// Adds up the straight lines between a node's course changes. Queries record nothing, so they cannot change a gain.
class Odometer {
public:
    // A node that is first seen late is taken to have kept its speed since time zero.
    Odometer(const ns3::Ptr<ns3::MobilityModel>& mobility, int64_t spareId)
        : m_mobility(mobility),
          m_position(mobility->GetPosition()),
          m_metres(mobility->GetVelocity().GetLength() * ns3::Simulator::Now().GetSeconds()) {
        const auto node = mobility->GetObject<ns3::Node>();
        m_id = node ? node->GetId() : spareId;
        mobility->TraceConnectWithoutContext("CourseChange", ns3::MakeCallback(&Odometer::OnCourseChange, this));
    }

    Odometer(const Odometer&) = delete;
    Odometer& operator=(const Odometer&) = delete;

    ~Odometer() {
        m_mobility->TraceDisconnectWithoutContext("CourseChange", ns3::MakeCallback(&Odometer::OnCourseChange, this));
    }

    void Describe(v2vfade_endpoint& end) const {
        const ns3::Vector p = m_mobility->GetPosition();
        const ns3::Vector v = m_mobility->GetVelocity();
        end = {m_id, {p.x, p.y, p.z}, {v.x, v.y, v.z}, m_metres + Distance(p, m_position)};
    }

    static double Distance(const ns3::Vector& a, const ns3::Vector& b) {
        return std::sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y) + (a.z - b.z) * (a.z - b.z));
    }

private:
    // Placing a node at time zero is not travel. A later jump is: the node fades as if it had driven there.
    void OnCourseChange(ns3::Ptr<const ns3::MobilityModel> mobility) {
        const ns3::Vector position = mobility->GetPosition();
        m_metres += ns3::Simulator::Now().IsZero() ? 0 : Distance(position, m_position);
        m_position = position;
    }

    ns3::Ptr<ns3::MobilityModel> m_mobility;
    ns3::Vector m_position;
    double m_metres;
    int64_t m_id;
};

class TravelLog {
public:
    // A mobility model with no node gets an id above every node's, in the order of first sight.
    const Odometer& Of(const ns3::Ptr<ns3::MobilityModel>& mobility) {
        const int64_t spareId = (int64_t{1} << 32) + static_cast<int64_t>(m_odometers.size());
        return m_odometers.try_emplace(ns3::PeekPointer(mobility), mobility, spareId).first->second;
    }

private:
    std::unordered_map<const ns3::MobilityModel*, Odometer> m_odometers;
};

}  // namespace v2vfade

#endif
