// Plays a script of the host checks in Veins. It moves TraCIMobility through the calls that Veins makes for SUMO.
#include "../../checks/include/omnetpp-player.h"
#include "../src/FadingPhyLayer80211p.h"
#include "veins/base/connectionManager/BaseConnectionManager.h"
#include "veins/base/modules/BaseApplLayer.h"
#include "veins/modules/messages/BaseFrame1609_4_m.h"
#include "veins/modules/mobility/traci/TraCIMobility.h"
#include "veins/modules/obstacle/VehicleObstacleControl.h"

namespace play {

class RecordingPhy : public v2vfade::FadingPhyLayer80211p {
    void filterSignal(veins::AirFrame* frame) override {
        FadingPhyLayer80211p::filterSignal(frame);
        script::Say("power", v2vfade::nowNanos(), frame->getSenderModuleId(), getId(),
                    10 * std::log10(frame->getSignal().getAtCenterFrequency()));
    }
};

class Application : public veins::BaseApplLayer {
public:
    void transmit() {
        Enter_Method_Silent();
        auto* frame = new veins::BaseFrame1609_4();
        frame->setRecipientAddress(veins::LAddress::L2BROADCAST());
        frame->setChannelNumber(static_cast<int>(veins::Channel::cch));
        frame->setByteLength(268);
        sendDown(frame);
    }

private:
    void handleLowerMsg(omnetpp::cMessage* message) override {
        script::Say("heard", getModuleByPath("^.nic.phy80211p")->getId());
        delete message;
    }
};

class Lorry : public veins::BaseMobility {
    void initialize(int stage) override {
        BaseMobility::initialize(stage);
        if (stage == 1) {
            veins::VehicleObstacleControlAccess().getIfExists()->add(
                {{}, this, 1, 0, 880, par("height").doubleValue()});
        }
    }
};

class Player : public script::OmnetppPlayer {
    static veins::TraCIMobility& mobility(omnetpp::cModule& vehicle) {
        return dynamic_cast<veins::TraCIMobility&>(*vehicle.getSubmodule("veinsmobility"));
    }

    // -1 is Veins's word for an unknown speed.
    static double speed(const script::Command& command) {
        return command.vx == 0 && command.vy == 0 ? -1 : std::hypot(command.vx, command.vy);
    }

    static veins::Heading heading(const script::Command& command) {
        return veins::Heading(std::atan2(-command.vy, command.vx));
    }

    void place(omnetpp::cModule& vehicle, const script::Command& command) override {
        mobility(vehicle).preInitialize("", {command.x, command.y}, "", speed(command), heading(command));
    }

    void enter(omnetpp::cModule& vehicle, const script::Command& command) override {
        mobility(vehicle).changePosition();
        script::Say("id", command.vehicle, vehicle.getModuleByPath(".nic.phy80211p")->getId());
    }

    void move(omnetpp::cModule& vehicle, const script::Command& command) override {
        mobility(vehicle).nextPosition({command.x, command.y}, "", speed(command), heading(command));
    }

    void leave(omnetpp::cModule& vehicle) override {
        omnetpp::cModule* nic = vehicle.getSubmodule("nic");
        veins::ChannelAccess::getConnectionManager(nic)->unregisterNic(nic);
    }

    void transmit(omnetpp::cModule& vehicle) override {
        dynamic_cast<Application&>(*vehicle.getSubmodule("appl")).transmit();
    }
};

Define_Module(RecordingPhy);
Define_Module(Application);
Define_Module(Lorry);
Define_Module(Player);

}  // namespace play
