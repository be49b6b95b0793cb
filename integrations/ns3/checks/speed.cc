// Nanoseconds for one query on one link: the adapter with Simulator D, then ns-3's Jakes model with its defaults.
#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <vector>

#include "ns3/cascaded-fading-propagation-loss-model.h"
#include "ns3/constant-velocity-mobility-model.h"
#include "ns3/jakes-propagation-loss-model.h"
#include "ns3/node.h"
#include "ns3/simulator.h"

using namespace ns3;

static Ptr<MobilityModel> Vehicle(const Vector& position, const Vector& velocity) {
    const auto mobility = CreateObject<ConstantVelocityMobilityModel>();
    CreateObject<Node>()->AggregateObject(mobility);
    mobility->SetPosition(position);
    mobility->SetVelocity(velocity);
    return mobility;
}

int main() {
    const auto a = Vehicle({0, 0, 0}, {20, 0, 0});
    const auto b = Vehicle({100, 5, 0}, {-10, 0, 0});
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
