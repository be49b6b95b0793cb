#include "Links.h"

#include <algorithm>
#include <array>
#include <vector>

#include "inet/common/ModuleAccess.h"

namespace v2vfade {
namespace {

std::array<omnetpp::simsignal_t, 4> mediumSignals() {
    return {phy::IRadioMedium::radioAddedSignal, phy::IRadioMedium::radioRemovedSignal, transmissionAdded,
            transmissionRemoved};
}

omnetpp::cModule& networkOf(omnetpp::cModule& module) {
    return *module.getSimulation()->getSystemModule();
}

// An antenna's mobility, and those to which it is attached. Artery's AntennaMobility leaves the signals to them.
std::vector<const inet::IMobility*> carriersOf(inet::IMobility* mobility) {
    std::vector<const inet::IMobility*> carriers;
    while (mobility != nullptr && std::count(carriers.begin(), carriers.end(), mobility) == 0) {
        carriers.push_back(mobility);
        auto* module = dynamic_cast<omnetpp::cModule*>(mobility);
        if (module != nullptr && module->hasPar("mobilityModule")) {
            mobility = inet::findModuleFromPar<inet::IMobility>(module->par("mobilityModule"), module);
        }
    }
    return carriers;
}

}  // namespace

Links::Links(omnetpp::cModule& medium, const GainSignals& signals)
    : mediumModule(medium), medium(dynamic_cast<phy::IRadioMedium&>(medium)), signals(signals) {
    for (const omnetpp::simsignal_t signal : mediumSignals()) {
        medium.subscribe(signal, this);
    }
    networkOf(medium).subscribe(inet::IMobility::mobilityStateChangedSignal, this);
}

Links::~Links() {
    for (const omnetpp::simsignal_t signal : mediumSignals()) {
        mediumModule.unsubscribe(signal, this);
    }
    networkOf(mediumModule).unsubscribe(inet::IMobility::mobilityStateChangedSignal, this);
}

// A radio is known by its module's id. Its own id depends on the runs that the process has made before.
void Links::receiveSignal(omnetpp::cComponent* /*source*/, omnetpp::simsignal_t signal, omnetpp::cObject* value,
                          omnetpp::cObject* /*details*/) {
    if (signal == inet::IMobility::mobilityStateChangedSignal) {
        const auto range = carried.equal_range(dynamic_cast<inet::IMobility*>(value));
        std::for_each(range.first, range.second, [this](const auto& entry) { report(entry.second); });
    } else if (signal == transmissionAdded) {
        startOf(dynamic_cast<phy::ITransmission&>(*value));
    } else if (signal == transmissionRemoved) {
        starts.erase(dynamic_cast<phy::ITransmission*>(value));
    } else if (signal == phy::IRadioMedium::radioAddedSignal) {
        signals.introduce(dynamic_cast<omnetpp::cModule&>(*value));
        add(dynamic_cast<omnetpp::cModule&>(*value).getId(), dynamic_cast<phy::IRadio&>(*value));
    } else {
        remove(dynamic_cast<phy::IRadio&>(*value));
    }
}

void Links::add(int id, const phy::IRadio& radio) {
    inet::IMobility* mobility = radio.getAntenna()->getMobility();
    radios[id] = {&radio, mobility, inet::Coord::NIL, inet::Coord::NIL};
    for (const inet::IMobility* carrier : carriersOf(mobility)) {
        carried.emplace(carrier, id);
    }
    report(id);
    for (auto& [transmission, start] : starts) {
        start.receivers[medium.getArrival(&radio, transmission)] = locate(id);
    }
}

// By now the radio's module has no id any more.
void Links::remove(const phy::IRadio& radio) {
    const auto gone = std::find_if(radios.begin(), radios.end(),
                                   [&radio](const auto& entry) { return entry.second.radio == &radio; });
    if (gone != radios.end()) {
        for (auto entry = carried.begin(); entry != carried.end();) {
            entry = entry->second == gone->first ? carried.erase(entry) : std::next(entry);
        }
        antennas.forget(gone->first);
        radios.erase(gone);
    }
}

// Asking a mobility module for its position can make it signal again, and a signal with no change is not a step.
void Links::report(int id) {
    if (reporting) {
        return;
    }
    reporting = true;
    Radio& radio = radios.at(id);
    const inet::Coord position = radio.mobility->getCurrentPosition();
    const inet::Coord velocity = velocityOf(*radio.mobility);
    if (position.sqrdist(radio.position) != 0 || velocity.sqrdist(radio.velocity) != 0) {
        radio.position = position;
        radio.velocity = velocity;
        antennas.report(id, position, velocity);
    }
    reporting = false;
}

v2vfade_endpoint Links::locate(int id) {
    report(id);  // in case it has moved without a signal
    v2vfade_endpoint end{};
    check(antennas.locate(id, end));
    return end;
}

const Links::Start& Links::startOf(const phy::ITransmission& transmission) {
    const auto [entry, added] = starts.try_emplace(&transmission);
    Start& start = entry->second;
    if (added) {
        start.nanos = nowNanos();
        start.receivers.reserve(radios.size());
        for (const auto& [id, radio] : radios) {
            if (radio.radio == transmitterOf(transmission)) {
                start.transmitter = locate(id);
            } else {
                start.receivers[medium.getArrival(radio.radio, &transmission)] = locate(id);
            }
        }
    }
    return start;
}

v2vfade_query Links::query(const phy::ITransmission& transmission, const phy::IArrival& arrival) {
    const Start& start = startOf(transmission);
    const auto receiver = start.receivers.find(&arrival);
    if (receiver == start.receivers.end()) {
        throw omnetpp::cRuntimeError("v2vfade: an arrival belongs to none of the medium's radios");
    }
    return {start.nanos, start.transmitter, receiver->second, 0, 0};
}

}  // namespace v2vfade
