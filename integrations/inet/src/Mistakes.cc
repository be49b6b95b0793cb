#include "Mistakes.h"

#include <iostream>
#include <regex>
#include <string>

#include "Replaced.h"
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
        if (former != nullptr && used == nullptr) {
            throw omnetpp::cRuntimeError("%s.%s = %s would have no effect; set %s.%s", formerPath.c_str(), name, former,
                                         path.c_str(), name);
        }
        if (former != nullptr && std::string(used) != former) {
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

void refuseNedSettingsLeftBehind(const omnetpp::cModule& ours, const omnetpp::cModule& mean) {
    static const std::regex loseNothing("FreeSpacePathLoss|CascadedFadingPathLoss|(Nakagami|Rayleigh|Rician)Fading");
    const omnetpp::cConfigurationEx& ini = *omnetpp::getEnvir()->getConfigEx();
    const std::string path = mean.getFullPath();
    const bool chosen = isChosenInIni(mean) || !replacedPathLoss(ours).empty();
    for (const auto& [owner, name, value] : nedSettingsOf(ours)) {
        const bool lost = name == "typename" ? !chosen && !std::regex_search(value, loseNothing)
                                             : mean.hasPar(name.c_str()) &&
                                                   ini.getParameterValue(path.c_str(), name.c_str(), true) == nullptr;
        if (lost) {
            throw omnetpp::cRuntimeError("pathLoss.%s = %s in the NED type %s would have no effect; set %s.%s",
                                         name.c_str(), value.c_str(), owner.c_str(), path.c_str(), name.c_str());
        }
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
        const omnetpp::cModule* noise = medium.getSubmodule("backgroundNoise");
        if (noise != nullptr && std::string(noise->getModuleType()->getName()).find("Scalar") != std::string::npos) {
            throw omnetpp::cRuntimeError(
                "this medium is scalar; remove the line %s.typename = \"FadingDimensionalAnalogModel\"",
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

void checkSettingsLeftBehind(omnetpp::cModule& ours) {
    omnetpp::cModule& mean = *ours.getSubmodule("mean");
    const std::string replaced = replacedPathLoss(ours);
    if (!replaced.empty() && simpleName(replaced) != mean.getModuleType()->getName()) {
        warn("the path loss " + replaced + " has no effect, as " + mean.getFullPath() + ".typename names " +
             mean.getModuleType()->getName() + "; remove one of the two lines");
    }
    refuseNedSettingsLeftBehind(ours, mean);
    compareSettings(mean, ours.getFullPath());
}

}  // namespace v2vfade
