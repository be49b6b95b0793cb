#include "Unused.h"

#include <algorithm>
#include <string>
#include <vector>

#include "Mistakes.h"

namespace v2vfade {
namespace {

bool inUse = false;

void warnUnlessInUse() {
    if (!inUse) {
        warn(
            "this run has no fading of ours. If it should have, look for an earlier line of omnetpp.ini that sets the "
            "path loss, as the first one wins; and check that our line matches a radio medium in this network");
    }
}

#if OMNETPP_VERSION >= 0x0600

// A configuration that does not name our path loss is a baseline, and needs no warning.
class Listener : public omnetpp::cISimulationLifecycleListener {
    void lifecycleEvent(omnetpp::SimulationLifecycleEventType event, omnetpp::cObject* /*details*/) override {
        if (event == omnetpp::LF_PRE_NETWORK_SETUP) {
            inUse = false;
        } else if (event == omnetpp::LF_POST_NETWORK_INITIALIZE) {
            const std::vector<const char*> ini = omnetpp::getEnvir()->getConfigEx()->getKeyValuePairs();
            if (std::any_of(ini.begin(), ini.end(), namesOurs)) {
                warnUnlessInUse();
            }
        }
    }

    static bool namesOurs(const std::string& text) {
        return text.find("CascadedFadingPathLoss\"") != std::string::npos;
    }

    void listenerRemoved() override {
        delete this;
    }
};

EXECUTE_ON_STARTUP(omnetpp::getEnvir()->addLifecycleListener(new Listener()));

#else

// OMNeT++ 5 drops a listener that a library adds while it is loaded, so the end of the process is the only chance.
EXECUTE_ON_SHUTDOWN(warnUnlessInUse());

#endif

}  // namespace

void notePathLossInUse() {
    inUse = true;
}

}  // namespace v2vfade
