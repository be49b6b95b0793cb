#ifndef V2VFADE_INET_CASCADED_FADING_PATH_LOSS_H
#define V2VFADE_INET_CASCADED_FADING_PATH_LOSS_H

#include <optional>

#include "Gemv2.h"
#include "Links.h"

namespace v2vfade {

/**
 * The loss of the submodule "mean", times |h|^2, where h is a gain of unit mean power at the start of the transmission.
 * INET allows no factor above 1, which the product could reach only within centimetres.
 */
class CascadedFadingPathLoss : public omnetpp::cModule, public phy::IPathLoss {
public:
    double computePathLoss(const phy::ITransmission* transmission, const phy::IArrival* arrival) const override;

    /** A distance names no link, so this is the mean. Visualizers and dimensional media ask for it. */
    double computePathLoss(inet::mps speed, inet::Hz frequency, inet::m distance) const override;

    /** The medium's range filters must let through a frame that arrives on a peak. */
    inet::m computeRange(inet::mps speed, inet::Hz frequency, double loss) const override;

    /** |h|^2 alone, given what the mean has found in the path. */
    double gain(const phy::ITransmission& transmission, const phy::IArrival& arrival, Obstruction obstruction) const;

protected:
    int numInitStages() const override {
        return 1;
    }

    void initialize(int stage) override;

private:
    const phy::IRadioMedium* medium = nullptr;
    const phy::IPathLoss* mean = nullptr;
    double peak = 1;
    const GainSignals signals{*this};
    std::optional<Gemv2> gemv2;
    mutable std::optional<Fading> fading;
    mutable std::optional<Links> links;
};

}  // namespace v2vfade

#endif
