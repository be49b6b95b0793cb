// Plays a script of the host checks in OMNeT++. It is an activity(), from which a JVM could not be called.
#ifndef V2VFADE_OMNETPP_PLAYER_H
#define V2VFADE_OMNETPP_PLAYER_H

#include <omnetpp.h>

#include <map>

#include "script.h"

namespace script {

class OmnetppPlayer : public omnetpp::cSimpleModule {
public:
    OmnetppPlayer() : omnetpp::cSimpleModule(1 << 20) {}

protected:
    virtual void place(omnetpp::cModule& vehicle, const Command& command) = 0;
    virtual void enter(omnetpp::cModule& vehicle, const Command& command) = 0;
    virtual void move(omnetpp::cModule& vehicle, const Command& command) = 0;
    virtual void leave(omnetpp::cModule& vehicle) = 0;
    virtual void transmit(omnetpp::cModule& vehicle) = 0;

private:
    void activity() override {
        std::map<int, omnetpp::cModule*> vehicles;
        std::ifstream file(par("script").stdstringValue());
        for (Command command; Read(file, command);) {
            wait(omnetpp::SimTime(command.nanos, omnetpp::SIMTIME_NS) - omnetpp::simTime());
            if (command.verb == "enter") {
                vehicles[command.vehicle] = &create(command);
            } else if (command.verb == "move") {
                move(*vehicles.at(command.vehicle), command);
            } else if (command.verb == "send") {
                transmit(*vehicles.at(command.vehicle));
            } else if (command.verb == "leave") {
                leave(*vehicles.at(command.vehicle));
                vehicles.extract(command.vehicle).mapped()->deleteModule();
            } else {
                SayMemory();
            }
        }
        wait(0.1);
        Say("random", intrand(1 << 30));
        endSimulation();
    }

    omnetpp::cModule& create(const Command& command) {
        const std::string name = "car" + std::to_string(command.vehicle);
        omnetpp::cModule& vehicle =
            *omnetpp::cModuleType::get(par("vehicleType").stringValue())->create(name.c_str(), getParentModule());
        vehicle.finalizeParameters();
        vehicle.buildInside();
        place(vehicle, command);
        vehicle.callInitialize();
        enter(vehicle, command);
        return vehicle;
    }
};

}  // namespace script

#endif
