// What a channel's other parts say that its carrier is. Internal.
#ifndef V2VFADE_CARRIER_H
#define V2VFADE_CARRIER_H

#include <optional>
#include <string>
#include <vector>

#include "chain.h"

namespace v2vfade {

struct Carrier {
    std::string source;  // the name of a type
    double hertz;
};

// That of each Wi-Fi radio on the chain's channel.
std::vector<Carrier> CarriersOfRadios(const Chain& chain);

// That of each of the chain's path losses that has a Frequency.
std::vector<Carrier> CarriersOfPathLosses(const Chain& chain);

// The first radio's, or else the signal's, or else the first path loss's, or else 5.9 GHz.
double LikelyCarrierHz(const std::vector<Chain>& chains, std::optional<double> signalHz);

}  // namespace v2vfade

#endif
