#ifndef V2VFADE_VEINS_FADING_PHY_LAYER_H
#define V2VFADE_VEINS_FADING_PHY_LAYER_H

#include <memory>
#include <string>

#include "Road.h"
#include "veins/modules/phy/PhyLayer80211p.h"

namespace v2vfade {

/** Veins's 802.11p physical layer, which here also knows CascadedFading and reports its antenna's moves. */
class FadingPhyLayer80211p : public veins::PhyLayer80211p {
public:
    ~FadingPhyLayer80211p() override;

    void initialize(int stage) override;

    using veins::PhyLayer80211p::receiveSignal;
    void receiveSignal(omnetpp::cComponent* source, omnetpp::simsignal_t signal, omnetpp::cObject* value,
                       omnetpp::cObject* details) override;

protected:
    std::unique_ptr<veins::AnalogueModel> getAnalogueModelFromName(std::string name, ParameterMap& parameters) override;

private:
    std::shared_ptr<Road> road;
};

}  // namespace v2vfade

#endif
