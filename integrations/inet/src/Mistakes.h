// Settings with which a run would end normally and give wrong numbers. "ours" is a CascadedFadingPathLoss.
#ifndef V2VFADE_INET_MISTAKES_H
#define V2VFADE_INET_MISTAKES_H

#include <omnetpp.h>

#include <string>

namespace v2vfade {

void warn(const std::string& text);

void refuseMediumThatCannotFade(omnetpp::cModule& medium, const omnetpp::cModule& ours);

/** Looks above and below ours. Fading beside it, as for another class of link, is no concern. */
void refuseFadingTwice(omnetpp::cModule& pathLoss, const omnetpp::cModule& ours);

/**
 * OMNeT++ ignores a line such as "pathLoss.alpha = 3" that should have become "pathLoss.mean.alpha = 3". That stops the
 * run, unless another line sets the mean's value: the user has then chosen, and gets a warning.
 */
void checkSettingsLeftBehind(omnetpp::cModule& ours);

}  // namespace v2vfade

#endif
