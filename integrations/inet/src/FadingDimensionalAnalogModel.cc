#include "CascadedFadingPathLoss.h"

#if INET_VERSION >= 0x0400

#include "inet/common/math/Functions.h"

namespace v2vfade {

/**
 * A dimensional medium tells its path loss only a distance, so the gain is applied here, where the link is known. It
 * is the same over the frame's whole band and length.
 */
class FadingDimensionalAnalogModel : public DimensionalAnalogModel {
    using TimeAndFrequency = inet::math::Domain<inet::simsec, inet::Hz>;
    using Power = inet::Ptr<const inet::math::IFunction<inet::WpHz, TimeAndFrequency>>;

public:
    const Power computeReceptionPower(const phy::IRadio* receiver, const phy::ITransmission* transmission,
                                      const phy::IArrival* arrival) const override {
        const Power mean = DimensionalAnalogModel::computeReceptionPower(receiver, transmission, arrival);
        const double gain = pathLoss->gain(*transmission, *arrival, Obstruction::none);
        return mean->multiply(inet::makeShared<inet::math::ConstantFunction<double, TimeAndFrequency>>(gain));
    }

protected:
    void initialize(int stage) override {
        DimensionalAnalogModel::initialize(stage);
        pathLoss = dynamic_cast<const CascadedFadingPathLoss*>(getParentModule()->getSubmodule("pathLoss"));
        if (pathLoss == nullptr) {
            throw omnetpp::cRuntimeError(
                "this analog model needs %s.pathLoss.typename = \"CascadedFadingPathLoss\", above any other line that "
                "sets it",
                getParentModule()->getFullPath().c_str());
        }
    }

private:
    const CascadedFadingPathLoss* pathLoss = nullptr;
};

Define_Module(FadingDimensionalAnalogModel);

}  // namespace v2vfade

#endif
