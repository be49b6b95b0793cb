// Plays a script of the host checks in INET, on its 802.11 radio with no MAC above it.
#include "../../checks/include/omnetpp-player.h"
#include "../src/Versions.h"
#include "fading.h"
#include "inet/mobility/base/MovingMobilityBase.h"

#if INET_VERSION >= 0x0400
#include "inet/common/ProtocolTag_m.h"
#include "inet/common/packet/Packet.h"
#include "inet/common/packet/chunk/ByteCountChunk.h"
#include "inet/physicallayer/wireless/common/pathloss/FreeSpacePathLoss.h"
#else
#include "inet/physicallayer/pathloss/FreeSpacePathLoss.h"
#endif

#if INET_VERSION >= 0x0406
#include "inet/physicallayer/wireless/common/analogmodel/dimensional/DimensionalReceptionAnalogModel.h"
#include "inet/physicallayer/wireless/common/analogmodel/scalar/ScalarReceptionAnalogModel.h"
#elif INET_VERSION >= 0x0400
#include "inet/physicallayer/wireless/common/analogmodel/packetlevel/DimensionalReception.h"
#endif

namespace artery::gemv2 {

// Stands in for Artery's, and puts every link in one class.
class LinkClassifier : public omnetpp::cSimpleModule {
public:
    void classify() {
        const std::string linkClass = par("linkClass").stdstringValue();
        mCountNLOSv += linkClass == "NLOSv" ? 1 : 0;
        mCountNLOSb += linkClass == "NLOSb" ? 1 : 0;
        mCountNLOSf += linkClass == "NLOSf" ? 1 : 0;
    }

private:
    void initialize() override {
        omnetpp::createWatch("mCountNLOSv", mCountNLOSv);
        omnetpp::createWatch("mCountNLOSb", mCountNLOSb);
        omnetpp::createWatch("mCountNLOSf", mCountNLOSf);
    }

    unsigned mCountNLOSv = 0;
    unsigned mCountNLOSb = 0;
    unsigned mCountNLOSf = 0;
};

Define_Module(LinkClassifier);

}  // namespace artery::gemv2

namespace play {

namespace phy = v2vfade::phy;

#if INET_VERSION >= 0x0406
using ScalarSignal = phy::ScalarReceptionAnalogModel;
using DimensionalSignal = phy::DimensionalReceptionAnalogModel;
#elif INET_VERSION >= 0x0400
using ScalarSignal = phy::IScalarSignal;
using DimensionalSignal = phy::DimensionalReception;
#else
using ScalarSignal = phy::IScalarSignal;
#endif

#if INET_VERSION >= 0x0400

omnetpp::cPacket* frame() {
    auto* packet = new inet::Packet("frame", inet::makeShared<inet::ByteCountChunk>(inet::B(300)));
    packet->addTag<inet::PacketProtocolTag>()->setProtocol(&inet::Protocol::ieee80211Mac);
    return packet;
}

inet::W powerOf(const phy::IReception& reception) {
    if (const auto* scalar = dynamic_cast<const ScalarSignal*>(reception.getAnalogModel())) {
        return scalar->getPower();
    }
    const auto& band = dynamic_cast<const v2vfade::NarrowbandSignal&>(*reception.getAnalogModel());
    const inet::simsec middle((reception.getStartTime() + reception.getEndTime()) / 2);
    const auto& density = dynamic_cast<const DimensionalSignal&>(*reception.getAnalogModel()).getPower();
    return density->getValue({middle, band.getCenterFrequency()}) * band.getBandwidth();
}

#else

omnetpp::cPacket* frame() {
    return new omnetpp::cPacket("frame", 0, 2400);
}

inet::W powerOf(const phy::IReception& reception) {
    return dynamic_cast<const ScalarSignal&>(*reception.getAnalogModel()).getPower();
}

#endif

// Moves on between the script's steps, as INET's own models do, or stands, as those for SUMO do.
class Mobility : public inet::MovingMobilityBase {
public:
    void place(const script::Command& command) {
        step = command;
    }

    void moveTo(const script::Command& command) {
        Enter_Method_Silent();
        step = command;
        lastUpdate = -1;
        moveAndUpdate();
    }

private:
    void setInitialPosition() override {
        move();
    }

    void move() override {
        const inet::Coord velocity(step.vx, step.vy, 0);
        const double seconds = (omnetpp::simTime() - omnetpp::SimTime(step.nanos, omnetpp::SIMTIME_NS)).dbl();
        lastPosition = inet::Coord(step.x, step.y, 0) + velocity * (par("smooth").boolValue() ? seconds : 0);
#if INET_VERSION >= 0x0400
        lastVelocity = velocity;
#else
        lastSpeed = velocity;
#endif
    }

    script::Command step;
};

// Follows the vehicle's mobility and emits no signal when that moves, as Artery's AntennaMobility does.
class SilentMobility : public Mobility {
    using Vector = decltype(std::declval<inet::IMobility>().getCurrentPosition());

    inet::IMobility& vehicle() {
        return dynamic_cast<inet::IMobility&>(*getModuleByPath(par("mobilityModule")));
    }

    Vector getCurrentPosition() override {
        return vehicle().getCurrentPosition();
    }

#if INET_VERSION >= 0x0400
    Vector getCurrentVelocity() override {
        return vehicle().getCurrentVelocity();
    }
#else
    Vector getCurrentSpeed() override {
        return vehicle().getCurrentSpeed();
    }
#endif
};

class ClassifyingPathLoss : public phy::FreeSpacePathLoss {
    using FreeSpacePathLoss::computePathLoss;

    double computePathLoss(const phy::ITransmission* transmission, const phy::IArrival* arrival) const override {
        dynamic_cast<artery::gemv2::LinkClassifier&>(*getSubmodule("classifier")).classify();
        return PathLossBase::computePathLoss(transmission, arrival);
    }
};

class Application : public omnetpp::cSimpleModule {
public:
    void transmit() {
        Enter_Method_Silent();
        send(frame(), "out");
    }

private:
    void handleMessage(omnetpp::cMessage* message) override {
        if (!dynamic_cast<omnetpp::cPacket&>(*message).hasBitError()) {
            script::Say("heard", getModuleByPath("^.radio")->getId());
        }
        delete message;
    }
};

class Player : public script::OmnetppPlayer, omnetpp::cListener {
public:
    ~Player() override {
        getSystemModule()->unsubscribe(v2vfade::transmissionAdded, this);
    }

private:
    static phy::IRadio& radio(omnetpp::cModule& vehicle) {
        return dynamic_cast<phy::IRadio&>(*vehicle.getSubmodule("radio"));
    }

    static int idOf(const phy::IRadio* radio) {
        return dynamic_cast<const omnetpp::cModule&>(*radio).getId();
    }

    void initialize() override {
        getSystemModule()->subscribe(v2vfade::transmissionAdded, this);
    }

    using omnetpp::cListener::receiveSignal;

    void receiveSignal(omnetpp::cComponent* medium, omnetpp::simsignal_t /*signal*/, omnetpp::cObject* value,
                       omnetpp::cObject* /*details*/) override {
        const auto& transmission = dynamic_cast<phy::ITransmission&>(*value);
        for (const auto& [id, receiver] : radios) {
            if (receiver != v2vfade::transmitterOf(transmission)) {
                const auto* reception = dynamic_cast<phy::IRadioMedium&>(*medium).getReception(receiver, &transmission);
                script::Say("power", v2vfade::nowNanos(), idOf(v2vfade::transmitterOf(transmission)), id,
                            10 * std::log10(powerOf(*reception).get() * 1000));
            }
        }
    }

    void place(omnetpp::cModule& vehicle, const script::Command& command) override {
        dynamic_cast<Mobility&>(*vehicle.getSubmodule("mobility")).place(command);
    }

    void enter(omnetpp::cModule& vehicle, const script::Command& command) override {
        radio(vehicle).setRadioMode(phy::IRadio::RADIO_MODE_TRANSCEIVER);
        radios[idOf(&radio(vehicle))] = &radio(vehicle);
        script::Say("id", command.vehicle, idOf(&radio(vehicle)));
    }

    void move(omnetpp::cModule& vehicle, const script::Command& command) override {
        dynamic_cast<Mobility&>(*vehicle.getSubmodule("mobility")).moveTo(command);
    }

    void leave(omnetpp::cModule& vehicle) override {
        radios.erase(idOf(&radio(vehicle)));
    }

    void transmit(omnetpp::cModule& vehicle) override {
        dynamic_cast<Application&>(*vehicle.getSubmodule("application")).transmit();
    }

    std::map<int, const phy::IRadio*> radios;
};

Define_Module(Mobility);
Define_Module(SilentMobility);
Define_Module(ClassifyingPathLoss);
Define_Module(Application);
Define_Module(Player);

}  // namespace play
