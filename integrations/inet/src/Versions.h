// All that differs between INET 4 and INET 3, on which Artery builds.
#ifndef V2VFADE_INET_VERSIONS_H
#define V2VFADE_INET_VERSIONS_H

#include "inet/common/INETDefs.h"

#if INET_VERSION >= 0x0400
#include "inet/physicallayer/wireless/common/analogmodel/scalar/ScalarMediumAnalogModel.h"
#include "inet/physicallayer/wireless/common/contract/packetlevel/INarrowbandSignalAnalogModel.h"
#include "inet/physicallayer/wireless/common/contract/packetlevel/IRadioMedium.h"
#else
#include "inet/physicallayer/base/packetlevel/ScalarAnalogModelBase.h"
#include "inet/physicallayer/contract/packetlevel/IRadioMedium.h"
#endif

namespace v2vfade {

namespace phy = inet::physicallayer;

#if INET_VERSION >= 0x0400

using ScalarAnalogModel = phy::ScalarMediumAnalogModel;

inline const omnetpp::simsignal_t& transmissionAdded = phy::IRadioMedium::signalAddedSignal;
inline const omnetpp::simsignal_t& transmissionRemoved = phy::IRadioMedium::signalRemovedSignal;

inline const phy::IRadio* transmitterOf(const phy::ITransmission& transmission) {
    return transmission.getTransmitterRadio();
}

inline inet::Hz carrierOf(const phy::ITransmission& transmission) {
    return omnetpp::check_and_cast<const phy::INarrowbandSignalAnalogModel*>(transmission.getAnalogModel())
        ->getCenterFrequency();
}

inline inet::Coord velocityOf(inet::IMobility& mobility) {
    return mobility.getCurrentVelocity();
}

#else

using ScalarAnalogModel = phy::ScalarAnalogModelBase;

inline const omnetpp::simsignal_t& transmissionAdded = phy::IRadioMedium::transmissionAddedSignal;
inline const omnetpp::simsignal_t& transmissionRemoved = phy::IRadioMedium::transmissionRemovedSignal;

inline const phy::IRadio* transmitterOf(const phy::ITransmission& transmission) {
    return transmission.getTransmitter();
}

inline inet::Hz carrierOf(const phy::ITransmission& transmission) {
    return omnetpp::check_and_cast<const phy::INarrowbandSignal*>(transmission.getAnalogModel())->getCarrierFrequency();
}

inline inet::Coord velocityOf(inet::IMobility& mobility) {
    return mobility.getCurrentSpeed();
}

#endif

}  // namespace v2vfade

#endif
