// What all the radios of one run share: the seed, and where each antenna has been.
#ifndef V2VFADE_VEINS_ROAD_H
#define V2VFADE_VEINS_ROAD_H

#include <deque>
#include <memory>
#include <utility>

#include "fading.h"

namespace v2vfade {

class Road : private omnetpp::cISimulationLifecycleListener {
public:
    // This run's road. The first radio to ask draws the seed.
    static std::shared_ptr<Road> of(omnetpp::cComponent& radio, bool fades) {
        if (!current()) {
            current().reset(new Road(drawSeed(radio, fades)));
        }
        return current();
    }

    // A vehicle may leave while its last frame is on its way, so it is forgotten only a second later.
    void leave(int id) {
        const int64_t now = nowNanos();
        for (; !leaving.empty() && leaving.front().first < now - 1'000'000'000; leaving.pop_front()) {
            antennas.forget(leaving.front().second);
        }
        leaving.emplace_back(now, id);
    }

    const int64_t seed;
    Antennas antennas;

private:
    explicit Road(int64_t seed) : seed(seed) {
        omnetpp::getEnvir()->addLifecycleListener(this);
    }

    static std::shared_ptr<Road>& current() {
        static std::shared_ptr<Road> road;
        return road;
    }

    // One process may make many runs.
    void lifecycleEvent(omnetpp::SimulationLifecycleEventType event, omnetpp::cObject* /*details*/) override {
        if (event == omnetpp::LF_POST_NETWORK_DELETE) {
            current().reset();
        }
    }

    std::deque<std::pair<int64_t, int>> leaving;
};

}  // namespace v2vfade

#endif
