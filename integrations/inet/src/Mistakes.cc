#include "Mistakes.h"

#include <iostream>
#include <regex>
#include <string>

#include "Versions.h"

namespace v2vfade {
namespace {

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
        const char* used = ini.getParameterValue(path.c_str(), name, true);
        if (former != nullptr && (used == nullptr || std::string(used) != former)) {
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

}  // namespace

// Cmdenv's express mode would hide EV_WARN.
void warn(const std::string& text) {
    std::cerr << "v2vfade: warning: " << text << '\n';
}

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
