#include "Replaced.h"

#include <regex>
#include <sstream>

namespace v2vfade {
namespace {

#if OMNETPP_VERSION >= 0x0600
using Value = omnetpp::cValue;
using omnetpp::internal::componentTypes;
#else
using Value = omnetpp::cNedValue;
using omnetpp::componentTypes;
#endif

// The types that the lines of omnetpp.ini name for a module, the winner first. INET 3 names some in a parameter.
std::vector<std::string> typesFor(const omnetpp::cComponent& module) {
    const std::string path = module.getFullPath();
    const std::vector<const char*> ini = omnetpp::getEnvir()->getConfigEx()->getKeyValuePairs();
    std::vector<std::string> types;
    for (size_t i = 0; i < ini.size(); i += 2) {
        omnetpp::cPatternMatcher key(ini[i], true, true, true);  // OMNeT++ 5 cannot match with a const one
        if (key.matches((path + ".typename").c_str()) || key.matches((path + "Type").c_str())) {
            types.push_back(std::regex_replace(ini[i + 1], std::regex("\""), ""));
        }
    }
    return types;
}

// OMNeT++ shows a type's assignments and its base type only as source text.
void addSettings(const omnetpp::cComponentType& type, std::vector<NedSetting>& settings) {
    static const std::regex assignment(R"(^\s*[\w.*]*pathLoss(?:Type|\.(\w+)) *= *([^;]*);)");
    static const std::regex extension(R"(^\s*(?:module|network) +\w+ +extends +([\w.]+))");
    std::istringstream source(type.getNedSource());
    std::smatch found;
    for (std::string line; std::getline(source, line);) {
        if (std::regex_search(line, found, assignment)) {
            settings.push_back({type.getName(), found[1].matched ? found.str(1) : "typename", found[2]});
        } else if (std::regex_search(line, found, extension)) {
            const auto* base = dynamic_cast<const omnetpp::cComponentType*>(
                componentTypes.getInstance()->find(simpleName(found[1]).c_str()));
            if (base != nullptr && !base->isName(type.getName())) {
                addSettings(*base, settings);
            }
        }
    }
}

Value defaultMean(omnetpp::cComponent* ours, Value* /*arguments*/, int /*count*/) {
    const std::string type = replacedPathLoss(*ours);
    return type.empty() ? "FreeSpacePathLoss" : type;
}

}  // namespace

Define_NED_Function(defaultMean, "string v2vfadeReplacedPathLoss()");

std::string replacedPathLoss(const omnetpp::cComponent& ours) {
    static const std::regex fadesFreeSpace("(Nakagami|Rayleigh|Rician)Fading");
    for (const std::string& type : typesFor(ours)) {
        if (simpleName(type) != ours.getComponentType()->getName()) {
            return std::regex_match(simpleName(type), fadesFreeSpace) ? "FreeSpacePathLoss" : type;
        }
    }
    return "";
}

bool isChosenInIni(const omnetpp::cComponent& module) {
    return !typesFor(module).empty();
}

std::vector<NedSetting> nedSettingsOf(const omnetpp::cModule& ours) {
    std::vector<NedSetting> settings;
    for (const omnetpp::cModule* above = ours.getParentModule(); above != nullptr; above = above->getParentModule()) {
        addSettings(*above->getModuleType(), settings);
    }
    return settings;
}

std::string simpleName(const std::string& type) {
    return type.substr(type.rfind('.') + 1);
}

}  // namespace v2vfade
