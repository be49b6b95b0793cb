// All that differs between the versions of INET. Artery builds on 3.7, and 4.6 renamed the analog models.
#ifndef V2VFADE_INET_VERSIONS_H
#define V2VFADE_INET_VERSIONS_H

#include "inet/common/INETDefs.h"

#if INET_VERSION >= 0x0406
#include "inet/physicallayer/wireless/common/analogmodel/dimensional/DimensionalMediumAnalogModel.h"
#include "inet/physicallayer/wireless/common/analogmodel/scalar/ScalarMediumAnalogModel.h"
#include "inet/physicallayer/wireless/common/contract/packetlevel/INarrowbandSignalAnalogModel.h"
#elif INET_VERSION >= 0x0404
#include "inet/physicallayer/wireless/common/analogmodel/packetlevel/DimensionalAnalogModel.h"
#include "inet/physicallayer/wireless/common/base/packetlevel/ScalarAnalogModelBase.h"
#elif INET_VERSION >= 0x0307 && INET_VERSION < 0x0400
#include "inet/physicallayer/base/packetlevel/ScalarAnalogModelBase.h"
#include "inet/physicallayer/contract/packetlevel/IRadioMedium.h"
#else
#error "v2vfade needs INET 4.4 to 4.7, or INET 3.7 as in Artery"
#endif

namespace v2vfade {

namespace phy = inet::physicallayer;

#if INET_VERSION >= 0x0406

using ScalarAnalogModel = phy::ScalarMediumAnalogModel;
using DimensionalAnalogModel = phy::DimensionalMediumAnalogModel;
using NarrowbandSignal = phy::INarrowbandSignalAnalogModel;

inline const phy::IRadio* transmitterOf(const phy::ITransmission& transmission) {
    return transmission.getTransmitterRadio();
}

#else

using ScalarAnalogModel = phy::ScalarAnalogModelBase;
#if INET_VERSION >= 0x0400
using DimensionalAnalogModel = phy::DimensionalAnalogModel;
#endif
using NarrowbandSignal = phy::INarrowbandSignal;

inline const phy::IRadio* transmitterOf(const phy::ITransmission& transmission) {
    return transmission.getTransmitter();
}

#endif

#if INET_VERSION >= 0x0400

inline const omnetpp::simsignal_t& transmissionAdded = phy::IRadioMedium::signalAddedSignal;
inline const omnetpp::simsignal_t& transmissionRemoved = phy::IRadioMedium::signalRemovedSignal;

inline inet::Hz carrierOf(const phy::ITransmission& transmission) {
    return omnetpp::check_and_cast<const NarrowbandSignal*>(transmission.getAnalogModel())->getCenterFrequency();
}

inline inet::Coord velocityOf(inet::IMobility& mobility) {
    return mobility.getCurrentVelocity();
}

#else

inline const omnetpp::simsignal_t& transmissionAdded = phy::IRadioMedium::transmissionAddedSignal;
inline const omnetpp::simsignal_t& transmissionRemoved = phy::IRadioMedium::transmissionRemovedSignal;

inline inet::Hz carrierOf(const phy::ITransmission& transmission) {
    return omnetpp::check_and_cast<const NarrowbandSignal*>(transmission.getAnalogModel())->getCarrierFrequency();
}

inline inet::Coord velocityOf(inet::IMobility& mobility) {
    return mobility.getCurrentSpeed();
}

#endif

}  // namespace v2vfade

#endif
