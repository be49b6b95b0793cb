// What the flat and the spectrum model share: their settings, their seed, and a query for each link. Internal.
#ifndef V2VFADE_LINKS_H
#define V2VFADE_LINKS_H

#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "ns3/channel-condition-model.h"
#include "ns3/mobility-model.h"
#include "ns3/propagation-loss-model.h"
#include "ns3/random-variable-stream.h"
#include "travel-log.h"
#include "v2vfade.h"

namespace v2vfade {

// ns-3's attributes cannot be unset, and a plainly negative value must still be refused.
constexpr double kUnset = -1e300;

// The values of the attributes.
struct Settings {
    std::string model;
    double k = kUnset;
    double frequencyHz = kUnset;
    double scattererMetresPerSecond = kUnset;
    std::string parameters;
    std::string classPath;
    ns3::Ptr<ns3::ChannelConditionModel> conditions;
    ns3::Ptr<ns3::PropagationLossModel> pathLoss;  // the flat model's alone
    std::string multipath;                         // the spectrum model's alone
};

class Links {
public:
    struct Link {
        v2vfade_query query;
        int behindVehicle;
    };

    Links(ns3::Object& owner, std::string name);

    Settings settings;

    // For the end of the owner's construction. When the simulation starts, it follows the nodes, calls open, and warns.
    void ScheduleStart(const std::function<void()>& open);

    // Whether the owner must open its channel, as a setting or the stream has changed since Prepare.
    bool IsStale() const {
        return m_stale;
    }

    void Invalidate();

    // Invalidates, and passes a frequency that is set after construction on to the wrapped path loss.
    void Retune();

    // Finds the carrier and what gives the links their states, and returns the parameters to open the channel with.
    // A model that has been given a signal passes the centre of its bands.
    std::string Prepare(std::optional<double> signalHz = std::nullopt);

    // As of the last Prepare.
    double CarrierHz() const {
        return m_carrierHz;
    }

    int64_t Seed();
    void SetStream(int64_t stream);
    void Describe(ns3::MobilityModel& a, ns3::MobilityModel& b, Link& link);
    void Dispose();

    void Warn(const std::string& sentence) const;
    [[noreturn]] void Stop(const std::string& sentence) const;

private:
    std::shared_ptr<TravelLog> NewLog() const;

    ns3::Object& m_owner;
    std::string m_name;
    ns3::Ptr<ns3::UniformRandomVariable> m_random = ns3::CreateObject<ns3::UniformRandomVariable>();
    std::optional<int64_t> m_seed;
    std::shared_ptr<TravelLog> m_travel = NewLog();
    ns3::Ptr<ns3::ChannelConditionModel> m_conditions;
    double m_carrierHz = 0;
    bool m_constructed = false;
    bool m_stale = true;
    bool m_needsVelocity = true;
};

}  // namespace v2vfade

#endif
