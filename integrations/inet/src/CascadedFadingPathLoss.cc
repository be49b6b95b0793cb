#include "CascadedFadingPathLoss.h"

#include <algorithm>
#include <cmath>

#include "Mistakes.h"
#include "Unused.h"

namespace v2vfade {

Define_Module(CascadedFadingPathLoss);

void CascadedFadingPathLoss::initialize(int /*stage*/) {
    notePathLossInUse();
    omnetpp::cModule* parent = getParentModule();
    while (parent != nullptr && dynamic_cast<phy::IRadioMedium*>(parent) == nullptr) {
        parent = parent->getParentModule();
    }
    medium = omnetpp::check_and_cast<phy::IRadioMedium*>(parent);
    refuseMediumThatCannotFade(*parent, *this);
    refuseFadingTwice(*parent->getSubmodule("pathLoss"), *this);
    checkSettingsLeftBehind(*this);

    const std::string model = par("model").stdstringValue();
    mean = omnetpp::check_and_cast<phy::IPathLoss*>(getSubmodule("mean"));
    peak = fades(model) ? std::pow(10, par("rangeMargin").doubleValue() / 10) : 1;
    gemv2.emplace(*this);
    fading.emplace(model, par("channelParameters").stdstringValue(), drawSeed(*this, fades(model)),
                   "model and channelParameters");
    links.emplace(*parent, signals);
}

double CascadedFadingPathLoss::computePathLoss(const phy::ITransmission* transmission,
                                               const phy::IArrival* arrival) const {
    const Gemv2::Counts before = gemv2->counts();
    const double loss = mean->computePathLoss(transmission, arrival);
    return std::min(1.0, loss * gain(*transmission, *arrival, gemv2->obstructionSince(before)));
}

double CascadedFadingPathLoss::computePathLoss(inet::mps speed, inet::Hz frequency, inet::m distance) const {
    return mean->computePathLoss(speed, frequency, distance);
}

inet::m CascadedFadingPathLoss::computeRange(inet::mps speed, inet::Hz frequency, double loss) const {
    return mean->computeRange(speed, frequency, loss / peak);
}

double CascadedFadingPathLoss::gain(const phy::ITransmission& transmission, const phy::IArrival& arrival,
                                    Obstruction obstruction) const {
    const v2vfade_query query = links->query(transmission, arrival);
    const inet::Hz carrier = carrierOf(transmission);
    const phy::IObstacleLoss* obstacles = fading->hasLineOfSight() ? medium->getObstacleLoss() : nullptr;
    if (obstacles != nullptr &&
        obstacles->computeObstacleLoss(carrier, transmission.getStartPosition(), arrival.getStartPosition()) < 1) {
        obstruction = Obstruction::building;
    }
    const double power = fading->power(query, obstruction, carrier.get());
    signals.emit(query, power);
    return power;
}

}  // namespace v2vfade
