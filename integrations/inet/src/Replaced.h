// The path loss that a simulation had before a line of omnetpp.ini put ours in its place.
#ifndef V2VFADE_INET_REPLACED_H
#define V2VFADE_INET_REPLACED_H

#include <omnetpp.h>

#include <string>
#include <vector>

namespace v2vfade {

/**
 * The type in the first line that would choose this module if ours did not, or "" if there is no such line. For one of
 * INET's fading models it is the free space that the model is built on, since our fading takes the place of theirs.
 */
std::string replacedPathLoss(const omnetpp::cComponent& ours);

/** Whether a line of omnetpp.ini chooses the type of this module. */
bool isChosenInIni(const omnetpp::cComponent& module);

/** An assignment such as "pathLoss.alpha = 3" in the NED type "owner". */
struct NedSetting {
    std::string owner;
    std::string name;
    std::string value;
};

/** What the NED types of the modules above ours, and their base types, assign to the path loss. */
std::vector<NedSetting> nedSettingsOf(const omnetpp::cModule& ours);

/** A type's name without its package. */
std::string simpleName(const std::string& type);

}  // namespace v2vfade

#endif
