#ifndef V2VFADE_INET_GEMV2_H
#define V2VFADE_INET_GEMV2_H

#include <string>
#include <vector>

#include "fading.h"

namespace v2vfade {

/**
 * What Artery's path loss GEMV^2 has found in a link's path. It tells nobody, but it counts the links of each class in
 * variables that OMNeT++ can watch, so the counter that moves names the class. Asking its classifier again would count
 * each link twice, repeat the geometry, and tie this library to Artery's.
 */
class Gemv2 {
public:
    using Counts = std::vector<std::string>;

    /** GEMV^2 may be below our path loss, or have it as the loss of one class of link, or be absent. */
    explicit Gemv2(omnetpp::cModule& pathLoss);

    Counts counts() const;

    /** For the one link whose mean loss has been computed since those counts. */
    Obstruction obstructionSince(const Counts& before) const;

private:
    void findClassifiers(omnetpp::cModule& module);

    std::vector<omnetpp::cModule*> classifiers;
    Obstruction ofEveryLink = Obstruction::none;
};

}  // namespace v2vfade

#endif
