#include <algorithm>
#include <cmath>
#include <optional>
#include <regex>

#include "Links.h"

namespace v2vfade {

/**
 * The loss of the submodule "mean", times |h|^2, where h is a gain of unit mean power from one of Simulators A to D, at
 * the start of the transmission. INET allows no factor above 1, which the product could reach only within centimetres.
 */
class CascadedFadingPathLoss : public omnetpp::cModule, public phy::IPathLoss {
public:
    double computePathLoss(const phy::ITransmission* transmission, const phy::IArrival* arrival) const override {
        v2vfade_query query = links->query(*transmission, *arrival);
        const inet::Hz carrier = carrierOf(*transmission);
        const phy::IObstacleLoss* obstacles = fading->hasLineOfSight() ? medium->getObstacleLoss() : nullptr;
        query.blocked = static_cast<int64_t>(
            obstacles != nullptr &&
            obstacles->computeObstacleLoss(carrier, transmission->getStartPosition(), arrival->getStartPosition()) < 1);
        return std::min(1.0, mean->computePathLoss(transmission, arrival) * fading->power(query, carrier.get()));
    }

    /** A distance names no link, so this is the mean. With a scalar medium only visualizers ask for it. */
    double computePathLoss(inet::mps speed, inet::Hz frequency, inet::m distance) const override {
        return mean->computePathLoss(speed, frequency, distance);
    }

    /** The medium's range filters must let through a frame that arrives on a peak. */
    inet::m computeRange(inet::mps speed, inet::Hz frequency, double loss) const override {
        return mean->computeRange(speed, frequency, loss / peak);
    }

protected:
    int numInitStages() const override {
        return 1;
    }

    void initialize(int /*stage*/) override {
        omnetpp::cModule* parent = getParentModule();
        while (parent != nullptr && dynamic_cast<phy::IRadioMedium*>(parent) == nullptr) {
            parent = parent->getParentModule();
        }
        medium = omnetpp::check_and_cast<phy::IRadioMedium*>(parent);
        if (dynamic_cast<const ScalarAnalogModel*>(medium->getAnalogModel()) == nullptr) {
            throw omnetpp::cRuntimeError(
                "fading needs a scalar radio medium: the others do not tell a path loss which link it is for");
        }
        refuseFadingIn(*parent->getSubmodule("pathLoss"));
        mean = omnetpp::check_and_cast<phy::IPathLoss*>(getSubmodule("mean"));
        peak = std::pow(10, par("rangeMargin").doubleValue() / 10);
        fading.emplace(par("model").stdstringValue(), par("channelParameters").stdstringValue(), drawSeed(*this),
                       "model and channelParameters");
        links.emplace(*parent);
    }

private:
    // Looks above and below this module. Fading beside it, as for another class of link, is no concern.
    void refuseFadingIn(omnetpp::cModule& module) {
        static const std::regex fades("Nakagami|Rayleigh|Rician|CascadedFading|SmallScaleVariation");
        const bool below = isBelow(module, *this);
        if (&module != this && (below || isBelow(*this, module))) {
            if (module.hasPar("withSmallScaleVariations") && module.par("withSmallScaleVariations").boolValue()) {
                throw omnetpp::cRuntimeError("fading would be applied twice; set %s.withSmallScaleVariations = false",
                                             module.getFullPath().c_str());
            }
            if (std::regex_search(module.getModuleType()->getName(), fades)) {
                throw omnetpp::cRuntimeError("fading would be applied twice; %s must be a path loss with none, not %s",
                                             module.getFullPath().c_str(), module.getModuleType()->getName());
            }
        }
        for (omnetpp::cModule::SubmoduleIterator part(&module); !part.end(); ++part) {
            refuseFadingIn(**part);
        }
    }

    static bool isBelow(const omnetpp::cModule& module, const omnetpp::cModule& other) {
        const omnetpp::cModule* parent = module.getParentModule();
        return parent != nullptr && (parent == &other || isBelow(*parent, other));
    }

    const phy::IRadioMedium* medium = nullptr;
    const phy::IPathLoss* mean = nullptr;
    double peak = 1;
    mutable std::optional<Fading> fading;
    mutable std::optional<Links> links;
};

Define_Module(CascadedFadingPathLoss);

}  // namespace v2vfade
