#include "CascadedFading.h"

#include <algorithm>
#include <string>
#include <utility>

#include "veins/base/toolbox/Signal.h"

namespace v2vfade {
namespace {

omnetpp::cXMLElementList ofType(const omnetpp::cXMLElement& models, const std::string& type) {
    omnetpp::cXMLElementList found;
    for (omnetpp::cXMLElement* model : models.getElementsByTagName("AnalogueModel")) {
        if (model->getAttribute("type") != nullptr && model->getAttribute("type") == type) {
            found.push_back(model);
        }
    }
    return found;
}

// Takes each value as it was written. Veins would read a "double" of "3 dB" as 3, and 0.4 as 0 in some locales.
Fading read(const omnetpp::cXMLElement& models, int64_t seed) {
    const omnetpp::cXMLElementList ours = ofType(models, "CascadedFading");
    const std::string place = ours.back()->getSourceLocation();
    if (ours.size() > 1 || !ofType(models, "NakagamiFading").empty()) {
        throw omnetpp::cRuntimeError(
            "%s: fading would be applied twice; keep one CascadedFading, and no NakagamiFading", place.c_str());
    }
    std::string model;
    std::string parameters;
    for (const omnetpp::cXMLElement* parameter : ours.back()->getElementsByTagName("parameter")) {
        const std::string name = parameter->getAttribute("name");
        const std::string value = parameter->getAttribute("value");
        if (name != "model") {
            parameters.append(name).append("=").append(value).append(";");
        } else if (!std::exchange(model, value).empty()) {
            throw omnetpp::cRuntimeError("%s: the parameter 'model' is given twice", place.c_str());
        }
    }
    return {model.empty() ? "cascaded-d" : model, parameters, seed, place};
}

// Veins keeps the id of an antenna's module for subclasses.
struct Antenna : veins::AntennaPosition {
    explicit Antenna(const veins::POA& place) : veins::AntennaPosition(place.pos) {}

    using veins::AntennaPosition::id;
};

}  // namespace

CascadedFading::CascadedFading(omnetpp::cComponent* owner, std::shared_ptr<Road> road,
                               const omnetpp::cXMLElement& models)
    : veins::AnalogueModel(owner), road(std::move(road)), fading(read(models, this->road->seed)), signals(*owner) {
    if (fading.hasLineOfSight() && !ofType(models, "SimpleObstacleShadowing").empty()) {
        buildings = veins::ObstacleControlAccess().getIfExists();
    }
    if (fading.hasLineOfSight() && !ofType(models, "VehicleObstacleShadowing").empty()) {
        vehicles = veins::VehicleObstacleControlAccess().getIfExists();
    }
    signals.introduce(*owner);
}

bool CascadedFading::isOn(const omnetpp::cXMLElement& models) {
    const omnetpp::cXMLElementList ours = ofType(models, "CascadedFading");
    if (ours.empty() && ofType(models, "NakagamiFading").empty()) {
        throw omnetpp::cRuntimeError(
            "%s: this run would have no fading. Add <AnalogueModel type=\"CascadedFading\"/> to these analogue models. "
            "For a baseline, give it the model \"none\", or use Veins's own Nic80211p",
            std::string(models.getSourceLocation()).c_str());
    }
    if (ours.empty()) {
        return false;
    }
    const omnetpp::cXMLElement* model = ours.back()->getFirstChildWithAttribute("parameter", "name", "model");
    const char* name = model == nullptr ? nullptr : model->getAttribute("value");
    return name == nullptr || fades(name);
}

void CascadedFading::filterSignal(veins::Signal* signal) {
    v2vfade_query query{};
    query.time_ns = nowNanos();
    if (!road->antennas.locate(Antenna(signal->getSenderPoa()).id, query.transmitter)) {
        throw omnetpp::cRuntimeError(
            "a frame came from a radio that does not fade; set **.nicType = \"FadingNic80211p\"");
    }
    check(road->antennas.locate(Antenna(signal->getReceiverPoa()).id, query.receiver));
    const double carrierHz = signal->getSpectrum().freqAt(signal->getCenterFrequencyIndex());
    const double power = fading.power(query, obstructionOf(*signal), carrierHz);
    signals.emit(query, power);
    *signal *= power;
}

// As in 3GPP TR 37.885, a vehicle that is lower than both antennas is not in the way.
Obstruction CascadedFading::obstructionOf(const veins::Signal& signal) const {
    const veins::AntennaPosition sender = signal.getSenderPoa().pos;
    const veins::AntennaPosition receiver = signal.getReceiverPoa().pos;
    if (buildings != nullptr && buildings->calculateAttenuation(sender.getPositionAt(), receiver.getPositionAt()) < 1) {
        return Obstruction::building;
    }
    if (vehicles != nullptr) {
        const double lowerAntenna = std::min(sender.getPositionAt().z, receiver.getPositionAt().z);
        for (const auto& [distance, height] : vehicles->getPotentialObstacles(sender, receiver, signal)) {
            if (height >= lowerAntenna) {
                return Obstruction::vehicle;
            }
        }
    }
    return Obstruction::none;
}

}  // namespace v2vfade
