#include "FadingPhyLayer80211p.h"

#include "CascadedFading.h"
#include "veins/modules/mobility/traci/TraCIMobility.h"

namespace v2vfade {
namespace {

// By default a vehicle from SUMO stands between steps and its host's speed is zero, but it knows SUMO's.
veins::Coord velocityOf(const veins::BaseMobility& mobility) {
    if (const auto* vehicle = dynamic_cast<const veins::TraCIMobility*>(&mobility)) {
        try {
            return mobility.getCurrentDirection() * vehicle->getSpeed();
        } catch (const omnetpp::cRuntimeError&) {
            return veins::Coord::ZERO;  // It was given none, and there is no other way to ask.
        }
    }
    return mobility.getCurrentSpeed();
}

}  // namespace

Define_Module(FadingPhyLayer80211p);

FadingPhyLayer80211p::~FadingPhyLayer80211p() {
    if (road) {
        road->leave(getId());
    }
}

void FadingPhyLayer80211p::initialize(int stage) {
    if (stage == 0) {
        road = Road::of(*this, CascadedFading::isOn(*par("analogueModels").xmlValue()));
    }
    veins::PhyLayer80211p::initialize(stage);
}

void FadingPhyLayer80211p::receiveSignal(omnetpp::cComponent* source, omnetpp::simsignal_t signal,
                                         omnetpp::cObject* value, omnetpp::cObject* details) {
    veins::PhyLayer80211p::receiveSignal(source, signal, value, details);
    if (signal == veins::BaseMobility::mobilityStateChangedSignal) {
        road->antennas.report(getId(), antennaPosition.getPositionAt(),
                              velocityOf(*omnetpp::check_and_cast<veins::BaseMobility*>(value)));
    }
}

std::unique_ptr<veins::AnalogueModel> FadingPhyLayer80211p::getAnalogueModelFromName(std::string name,
                                                                                     ParameterMap& parameters) {
    if (name == "CascadedFading") {
        return std::make_unique<CascadedFading>(this, road, *par("analogueModels").xmlValue());
    }
    return veins::PhyLayer80211p::getAnalogueModelFromName(name, parameters);
}

}  // namespace v2vfade
