#ifndef V2VFADE_INET_LINKS_H
#define V2VFADE_INET_LINKS_H

#include <map>
#include <unordered_map>

#include "Versions.h"
#include "fading.h"
#include "signals.h"

namespace v2vfade {

/**
 * Follows a medium's radios, and notes where all were when each transmission began. A path loss is not told the
 * receiver, only its arrival; and it may be asked late, after a radio has moved on or left.
 */
class Links : private omnetpp::cListener {
public:
    Links(omnetpp::cModule& medium, const GainSignals& signals);
    ~Links() override;

    /** The time and both ends of one reception. */
    v2vfade_query query(const phy::ITransmission& transmission, const phy::IArrival& arrival);

private:
    struct Radio {
        const phy::IRadio* radio;
        inet::IMobility* mobility;
        inet::Coord position;
        inet::Coord velocity;
    };

    struct Start {
        int64_t nanos;
        v2vfade_endpoint transmitter;
        std::unordered_map<const phy::IArrival*, v2vfade_endpoint> receivers;
    };

    using omnetpp::cListener::receiveSignal;
    void receiveSignal(omnetpp::cComponent* source, omnetpp::simsignal_t signal, omnetpp::cObject* value,
                       omnetpp::cObject* details) override;

    void add(int id, const phy::IRadio& radio);
    void remove(const phy::IRadio& radio);
    void report(int id);
    v2vfade_endpoint locate(int id);
    const Start& startOf(const phy::ITransmission& transmission);

    omnetpp::cModule& mediumModule;
    const phy::IRadioMedium& medium;
    const GainSignals& signals;
    Antennas antennas;
    std::map<int, Radio> radios;
    std::unordered_multimap<const inet::IMobility*, int> carried;
    std::unordered_map<const phy::ITransmission*, Start> starts;
    bool reporting = false;
};

}  // namespace v2vfade

#endif
