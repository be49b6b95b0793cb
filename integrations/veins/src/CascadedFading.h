#ifndef V2VFADE_VEINS_CASCADED_FADING_H
#define V2VFADE_VEINS_CASCADED_FADING_H

#include <memory>

#include "Road.h"
#include "veins/base/phyLayer/AnalogueModel.h"
#include "veins/modules/obstacle/ObstacleControl.h"

namespace v2vfade {

/**
 * Multiplies a signal's power by |h|^2, where h is a gain of unit mean power from one of Simulators A to D, at the
 * start of the reception. It is never clipped, so it may increase the power. Parked vehicles have a constant gain.
 */
class CascadedFading : public veins::AnalogueModel {
public:
    /** Takes all the analogue models of a radio's configuration, and reads the one of this type. */
    CascadedFading(omnetpp::cComponent* owner, std::shared_ptr<Road> road, const omnetpp::cXMLElement& models);

    void filterSignal(veins::Signal* signal) override;

private:
    std::shared_ptr<Road> road;
    Fading fading;
    veins::ObstacleControl* buildings = nullptr;
};

}  // namespace v2vfade

#endif
