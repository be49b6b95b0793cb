// The signals behind the statistics v2vfadeGain, v2vfadePower, v2vfadeSender and v2vfadeReceiver. Internal.
#ifndef V2VFADE_OMNETPP_SIGNALS_H
#define V2VFADE_OMNETPP_SIGNALS_H

#include <omnetpp.h>

#include <cmath>

#include "v2vfade.h"

namespace v2vfade {

class GainSignals {
public:
    explicit GainSignals(omnetpp::cComponent& source) : source(source) {}

    // Result files have no module ids, so a radio that the signals may name records its own.
    void introduce(omnetpp::cComponent& radio) const {
        if (source.hasListeners(sender) || source.hasListeners(receiver)) {
            radio.recordScalar("v2vfadeId", radio.getId());
        }
    }

    // The gain comes last, so that a listener knows by then which link it is for.
    void emit(const v2vfade_query& query, double power) const {
        source.emit(sender, static_cast<long>(query.transmitter.id));
        source.emit(receiver, static_cast<long>(query.receiver.id));
        source.emit(linearGain, power);
        if (source.mayHaveListeners(gain)) {
            source.emit(gain, 10 * std::log10(power));
        }
    }

private:
    omnetpp::cComponent& source;
    const omnetpp::simsignal_t sender = omnetpp::cComponent::registerSignal("v2vfadeSender");
    const omnetpp::simsignal_t receiver = omnetpp::cComponent::registerSignal("v2vfadeReceiver");
    const omnetpp::simsignal_t linearGain = omnetpp::cComponent::registerSignal("v2vfadePower");
    const omnetpp::simsignal_t gain = omnetpp::cComponent::registerSignal("v2vfadeGain");
};

}  // namespace v2vfade

#endif
