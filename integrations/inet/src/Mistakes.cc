#include "Mistakes.h"

#include <algorithm>
#include <iostream>
#include <regex>
#include <string>
#include <vector>

#include "Versions.h"

namespace v2vfade {
namespace {

// Cmdenv's express mode would hide EV_WARN.
void warn(const std::string& text) {
    std::cerr << "v2vfade: warning: " << text << '\n';
}

bool isBelow(const omnetpp::cModule& module, const omnetpp::cModule& other) {
    const omnetpp::cModule* parent = module.getParentModule();
    return parent != nullptr && (parent == &other || isBelow(*parent, other));
}

// "formerPath" is the path that the module would have without our path loss above it.
void compareSettings(omnetpp::cModule& module, const std::string& formerPath) {
    const omnetpp::cConfigurationEx& ini = *omnetpp::getEnvir()->getConfigEx();
    const std::string path = module.getFullPath();
    const auto compare = [&](const char* name) {
        const char* former = ini.getParameterValue(formerPath.c_str(), name, true);
        if (former != nullptr && ini.getParameterValue(path.c_str(), name, true) == nullptr) {
            warn(formerPath + "." + name + " = " + former + " has no effect; set " + path + "." + name);
        }
    };
    for (int i = 0; i < module.getNumParams(); i++) {
        compare(module.par(i).getName());
    }
    for (omnetpp::cModule::SubmoduleIterator part(&module); !part.end(); ++part) {
        compareSettings(**part, formerPath + "." + (*part)->getFullName());
    }
    if (!module.isName("mean")) {
        compare("typename");
    }
}

bool containsOurs(omnetpp::cModule& module) {
    bool found = module.getClassName() == std::string("v2vfade::CascadedFadingPathLoss");
    for (omnetpp::cModule::SubmoduleIterator part(&module); !found && !part.end(); ++part) {
        found = containsOurs(**part);
    }
    return found;
}

// If our line in omnetpp.ini is not used, there is no module of ours to say so.
class UnusedLineWarning : public omnetpp::cISimulationLifecycleListener {
    void lifecycleEvent(omnetpp::SimulationLifecycleEventType event, omnetpp::cObject* /*details*/) override {
        if (event != omnetpp::LF_PRE_NETWORK_INITIALIZE) {
            return;
        }
        const std::vector<const char*> lines = omnetpp::getEnvir()->getConfigEx()->getKeyValuePairs();
        const auto value = std::find_if(lines.begin(), lines.end(), [](const std::string& text) {
            return text.find("CascadedFadingPathLoss\"") != std::string::npos;
        });
        if (value != lines.end() && !containsOurs(*omnetpp::getSimulation()->getSystemModule())) {
            warn(
                "this run has no fading of ours, although omnetpp.ini names CascadedFadingPathLoss. Either an earlier "
                "line sets the path loss, and the first one wins; or the key matches no radio medium in this network");
        }
    }

    void listenerRemoved() override {
        delete this;
    }
};

EXECUTE_ON_STARTUP(omnetpp::getEnvir()->addLifecycleListener(new UnusedLineWarning()));

}  // namespace

void refuseMediumThatCannotFade(omnetpp::cModule& medium, const omnetpp::cModule& ours) {
    const omnetpp::cModule* model = medium.getSubmodule("analogModel");
    if (dynamic_cast<const ScalarAnalogModel*>(model) != nullptr) {
        return;
    }
#if INET_VERSION >= 0x0400
    if (dynamic_cast<const DimensionalAnalogModel*>(model) != nullptr) {
        if (model->getClassName() != std::string("v2vfade::FadingDimensionalAnalogModel")) {
            throw omnetpp::cRuntimeError(
                "fading on a dimensional medium also needs %s.typename = \"FadingDimensionalAnalogModel\"",
                model->getFullPath().c_str());
        }
        return;
    }
#endif
    throw omnetpp::cRuntimeError("%s needs a scalar radio medium, or in INET 4 a dimensional one",
                                 ours.getModuleType()->getName());
}

void refuseFadingTwice(omnetpp::cModule& pathLoss, const omnetpp::cModule& ours) {
    static const std::regex fades("Nakagami|Rayleigh|Rician|CascadedFading|SmallScaleVariation");
    if (isBelow(pathLoss, ours) || isBelow(ours, pathLoss)) {
        if (pathLoss.hasPar("withSmallScaleVariations") && pathLoss.par("withSmallScaleVariations").boolValue()) {
            throw omnetpp::cRuntimeError("fading would be applied twice; set %s.withSmallScaleVariations = false",
                                         pathLoss.getFullPath().c_str());
        }
        if (std::regex_search(pathLoss.getModuleType()->getName(), fades)) {
            throw omnetpp::cRuntimeError("fading would be applied twice; %s must be a path loss with none, not %s",
                                         pathLoss.getFullPath().c_str(), pathLoss.getModuleType()->getName());
        }
    }
    for (omnetpp::cModule::SubmoduleIterator part(&pathLoss); !part.end(); ++part) {
        refuseFadingTwice(**part, ours);
    }
}

void warnOfSettingsLeftBehind(omnetpp::cModule& ours) {
    compareSettings(*ours.getSubmodule("mean"), ours.getFullPath());
}

}  // namespace v2vfade
