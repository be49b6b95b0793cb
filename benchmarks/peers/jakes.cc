// Nanoseconds for a query of ns-3's Jakes model with its defaults, over a given number of links in shuffled order.
#include <cmath>
#include <cstdlib>
#include <random>

#include "ns3/constant-position-mobility-model.h"
#include "ns3/jakes-propagation-loss-model.h"
#include "ns3/simulator.h"
#include "timing.h"

using namespace ns3;

int main(int argc, char* argv[]) {
    const size_t count = argc > 1 ? std::strtoul(argv[1], nullptr, 10) : 1;
    std::vector<Ptr<MobilityModel>> nodes;
    std::vector<std::pair<Ptr<MobilityModel>, Ptr<MobilityModel>>> links;
    while (links.size() < count) {
        const Ptr<MobilityModel> added = CreateObject<ConstantPositionMobilityModel>();
        for (size_t i = 0; i < nodes.size() && links.size() < count; ++i) {
            links.emplace_back(nodes[i], added);
        }
        nodes.push_back(added);
    }
    std::shuffle(links.begin(), links.end(), std::mt19937(1));
    const auto model = CreateObject<JakesPropagationLossModel>();
    double sum = 0;
    Simulator::Schedule(Seconds(5), [&] {
        PrintNanos(200'000, [&] {
            for (size_t i = 0; i < 200'000; ++i) {
                sum += model->CalcRxPower(0, links[i % count].first, links[i % count].second);
            }
        });
    });
    Simulator::Run();
    Simulator::Destroy();
    return std::isfinite(sum) ? 0 : 1;
}
