#include "Gemv2.h"

#include <array>

namespace v2vfade {
namespace {

struct LinkClass {
    const char* submodule;
    const char* counter;
    Obstruction obstruction;
};

// Foliage takes the direct path away as a building does.
constexpr std::array<LinkClass, 3> obstructed{{{"NLOSv", "mCountNLOSv", Obstruction::vehicle},
                                               {"NLOSb", "mCountNLOSb", Obstruction::building},
                                               {"NLOSf", "mCountNLOSf", Obstruction::building}}};

omnetpp::cModule* classifierOf(omnetpp::cModule& module) {
    omnetpp::cModule* part = module.getSubmodule("classifier");
    return part != nullptr && part->getClassName() == std::string("artery::gemv2::LinkClassifier") ? part : nullptr;
}

}  // namespace

Gemv2::Gemv2(omnetpp::cModule& pathLoss) {
    findClassifiers(pathLoss);
    for (omnetpp::cModule* part = &pathLoss; part->getParentModule() != nullptr; part = part->getParentModule()) {
        for (const LinkClass& linkClass : obstructed) {
            if (part->isName(linkClass.submodule) && classifierOf(*part->getParentModule()) != nullptr) {
                ofEveryLink = linkClass.obstruction;
            }
        }
    }
}

void Gemv2::findClassifiers(omnetpp::cModule& module) {
    if (omnetpp::cModule* classifier = classifierOf(module)) {
        classifiers.push_back(classifier);
    }
    for (omnetpp::cModule::SubmoduleIterator part(&module); !part.end(); ++part) {
        findClassifiers(**part);
    }
}

Gemv2::Counts Gemv2::counts() const {
    Counts counts;
    for (omnetpp::cModule* classifier : classifiers) {
        for (const LinkClass& linkClass : obstructed) {
            const omnetpp::cObject* counter = classifier->findObject(linkClass.counter, false);
            if (counter == nullptr) {
                throw omnetpp::cRuntimeError("v2vfade: cannot tell which links are blocked, as %s does not watch %s",
                                             classifier->getFullPath().c_str(), linkClass.counter);
            }
            counts.push_back(counter->str());
        }
    }
    return counts;
}

Obstruction Gemv2::obstructionSince(const Counts& before) const {
    const Counts after = counts();
    for (size_t i = 0; i < after.size(); i++) {
        if (after[i] != before[i]) {
            return obstructed[i % obstructed.size()].obstruction;
        }
    }
    return ofEveryLink;
}

}  // namespace v2vfade
