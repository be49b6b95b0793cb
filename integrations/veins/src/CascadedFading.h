#ifndef V2VFADE_VEINS_CASCADED_FADING_H
#define V2VFADE_VEINS_CASCADED_FADING_H

#include <memory>

#include "Road.h"
#include "signals.h"
#include "veins/base/phyLayer/AnalogueModel.h"
#include "veins/modules/obstacle/ObstacleControl.h"
#include "veins/modules/obstacle/VehicleObstacleControl.h"

namespace v2vfade {

/**
 * Multiplies a signal's power by |h|^2, where h is a gain of unit mean power at the start of the reception. It is never
 * clipped, so it may increase the power.
 */
class CascadedFading : public veins::AnalogueModel {
public:
    /** Takes all the analogue models of a radio's configuration, and reads the one of this type. */
    CascadedFading(omnetpp::cComponent* owner, std::shared_ptr<Road> road, const omnetpp::cXMLElement& models);

    /**
     * Whether those analogue models include this one, with a model other than "none". Refuses them if they name no
     * fading at all, since that is more likely a forgotten step than a baseline.
     */
    static bool isOn(const omnetpp::cXMLElement& models);

    void filterSignal(veins::Signal* signal) override;

private:
    Obstruction obstructionOf(const veins::Signal& signal) const;

    std::shared_ptr<Road> road;
    Fading fading;
    GainSignals signals;
    veins::ObstacleControl* buildings = nullptr;
    const veins::VehicleObstacleControl* vehicles = nullptr;
};

}  // namespace v2vfade

#endif
