// The C API in OMNeT++'s terms, for the Veins and INET adapters. A failure is a cRuntimeError. Internal.
#ifndef V2VFADE_OMNETPP_FADING_H
#define V2VFADE_OMNETPP_FADING_H

#include <omnetpp.h>
#include <omnetpp/clcg32.h>
#include <omnetpp/cmersennetwister.h>

#include <array>
#include <map>
#include <memory>
#include <string>
#include <utility>

#include "v2vfade.h"

namespace v2vfade {

inline void check(bool succeeded) {
    if (!succeeded) {
        throw omnetpp::cRuntimeError("v2vfade: %s", v2vfade_error());
    }
}

inline int64_t nowNanos() {
    return omnetpp::simTime().inUnit(omnetpp::SIMTIME_NS);
}

// Null for a generator that is not one of OMNeT++'s own.
inline std::unique_ptr<omnetpp::cRNG> copyOf(const omnetpp::cRNG& generator) {
    if (const auto* twister = dynamic_cast<const omnetpp::cMersenneTwister*>(&generator)) {
        return std::make_unique<omnetpp::cMersenneTwister>(*twister);
    }
    if (const auto* congruential = dynamic_cast<const omnetpp::cLCG32*>(&generator)) {
        return std::make_unique<omnetpp::cLCG32>(*congruential);
    }
    return nullptr;
}

// From a module's first generator, so that it follows seed-set. Its 13 digits survive in the file of scalars.
// A module that does not fade draws from a copy, so that the run stays the one that the host would make without us.
inline int64_t drawSeed(omnetpp::cComponent& module, bool fades) {
    const std::unique_ptr<omnetpp::cRNG> copy = fades ? nullptr : copyOf(*module.getRNG(0));
    omnetpp::cRNG& generator = copy ? *copy : *module.getRNG(0);
    const int64_t high = generator.intRand(1 << 21);
    const int64_t seed = high << 21 | generator.intRand(1 << 21);
    omnetpp::getSimulation()->getSystemModule()->recordScalar("v2vfadeSeed", static_cast<double>(seed));
    return seed;
}

inline bool fades(const std::string& model) {
    return model != "none";
}

// What stands in a link's direct path.
enum class Obstruction { none, vehicle, building };

// The antennas that are present, by the ids of their modules.
class Antennas {
public:
    Antennas() {
        check(fleet != nullptr);
    }

    template <typename Coord>
    void report(int id, const Coord& position, const Coord& velocity) {
        // OMNeT++'s clock is finer than ours, so this is where the antenna was at the last whole nanosecond.
        const double late = (omnetpp::simTime() - omnetpp::SimTime(nowNanos(), omnetpp::SIMTIME_NS)).dbl();
        const std::array<double, 3> p{position.x - velocity.x * late, position.y - velocity.y * late,
                                      position.z - velocity.z * late};
        const std::array<double, 3> v{velocity.x, velocity.y, velocity.z};
        check(v2vfade_fleet_step(fleet.get(), id, nowNanos(), p.data(), v.data()) == 0);
    }

    bool locate(int id, v2vfade_endpoint& end) const {
        return v2vfade_fleet_locate(fleet.get(), id, nowNanos(), nullptr, &end) == 0;
    }

    void forget(int id) {
        v2vfade_fleet_forget(fleet.get(), id);
    }

private:
    std::unique_ptr<v2vfade_fleet, decltype(&v2vfade_fleet_close)> fleet{v2vfade_fleet_open(), v2vfade_fleet_close};
};

// One model, on whichever carriers the frames use.
class Fading {
public:
    // Tries the settings at once, so that a mistake stops a run at its start. The place is where the user wrote them.
    Fading(std::string model, std::string parameters, int64_t seed, const std::string& place)
        : model(std::move(model)), parameters(std::move(parameters)), seed(seed) {
        if (!open(5.9e9)) {
            throw omnetpp::cRuntimeError("%s: %s", place.c_str(), v2vfade_error());
        }
    }

    // Only then is it worth asking what is in the way.
    bool hasLineOfSight() const {
        return fades(model) && model != "cascaded-a" && model != "cascaded-b";
    }

    // |h|^2 for a query that lacks only what it says of its path.
    double power(v2vfade_query query, Obstruction obstruction, double carrierHz) {
        auto channel = channels.find(carrierHz);
        if (channel == channels.end()) {
            channel = channels.emplace(carrierHz, open(carrierHz)).first;
            check(channel->second != nullptr);
        }
        query.path_m = v2vfade_distance(&query);
        query.blocked = static_cast<int64_t>(obstruction == Obstruction::building);
        const int behindVehicle = static_cast<int>(obstruction == Obstruction::vehicle);
        std::array<double, 2> h{};
        check(v2vfade_obstructed_gain(channel->second.get(), &query, behindVehicle, h.data()) == 0);
        return h[0] * h[0] + h[1] * h[1];
    }

private:
    using Channel = std::unique_ptr<v2vfade_channel, decltype(&v2vfade_close)>;

    Channel open(double carrierHz) const {
        return {v2vfade_open(model.c_str(), parameters.c_str(), nullptr, carrierHz, seed), v2vfade_close};
    }

    std::string model;
    std::string parameters;
    int64_t seed;
    std::map<double, Channel> channels;
};

}  // namespace v2vfade

#endif
