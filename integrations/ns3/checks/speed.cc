// Nanoseconds for one query on one link: the adapter with Simulator D, then ns-3's Jakes model with its defaults.
#include <algorithm>
#include <chrono>
#include <cstdio>

#include "../examples/beacons.h"
#include "ns3/cascaded-fading-propagation-loss-model.h"
#include "ns3/jakes-propagation-loss-model.h"

using namespace ns3;

int main() {
    const auto a = beacons::Vehicle({0, 0, 0}, {20, 0, 0})->GetObject<MobilityModel>();
    const auto b = beacons::Vehicle({100, 5, 0}, {-10, 0, 0})->GetObject<MobilityModel>();
    const Ptr<PropagationLossModel> models[] = {CreateObject<CascadedFadingPropagationLossModel>(),
                                                CreateObject<JakesPropagationLossModel>()};
    constexpr int kRounds = 21;
    constexpr int kQueries = 100'000;
    std::vector<double> nanos[2];
    double sum = 0;
    for (int round = 0; round < kRounds; ++round) {
        Simulator::Schedule(Seconds(0.37 * (round + 1)), [&] {
            for (int i = 0; i < 2; ++i) {
                const auto start = std::chrono::steady_clock::now();
                for (int query = 0; query < kQueries; ++query) {
                    sum += models[i]->CalcRxPower(0, a, b);
                }
                const std::chrono::duration<double, std::nano> taken = std::chrono::steady_clock::now() - start;
                nanos[i].push_back(taken.count() / kQueries);
            }
        });
    }
    Simulator::Run();
    Simulator::Destroy();
    for (auto& times : nanos) {
        std::sort(times.begin(), times.end());
    }
    const double ours = nanos[0][kRounds / 2];
    const double jakes = nanos[1][kRounds / 2];
    std::printf("query %.0f ns, Jakes %.0f ns (%.1f times as fast)\n", ours, jakes, jakes / ours);
    return std::isfinite(sum) ? 0 : 1;
}
