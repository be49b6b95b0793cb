// Vehicles on a two-way road send 802.11p beacons. Prints reception against distance under four kinds of fading.
#include "beacons.h"

#include <cstdio>

using namespace ns3;

namespace {

constexpr double kBinMetres = 100;
constexpr size_t kBins = 10;

std::vector<beacons::Network::Bin> Simulate(const std::string& fading, uint32_t vehicles, double seconds) {
    YansWifiChannelHelper helper = beacons::FreeSpace();
    if (fading == "nakagami") {
        helper.AddPropagationLoss("ns3::NakagamiPropagationLossModel");
    } else if (fading != "none") {
        helper.AddPropagationLoss("ns3::CascadedFadingPropagationLossModel", "Model", StringValue(fading));
    }
    const Ptr<YansWifiChannel> channel = helper.Create();
    helper.AssignStreams(channel, 1);
    NodeContainer nodes;
    for (uint32_t i = 0; i < vehicles; ++i) {
        const double speed = (i % 2 == 0 ? 1 : -1) * (25.0 + i % 7);
        nodes.Add(beacons::Vehicle({1000.0 * i / vehicles, 4.0 * (i % 2), 1.5}, {speed, 0, 0}));
    }
    return beacons::Network(nodes, channel, 20, kBinMetres, kBins).Run(vehicles, MilliSeconds(100), Seconds(seconds));
}

}  // namespace

int main(int argc, char* argv[]) {
    uint32_t vehicles = 20;
    double seconds = 10;
    CommandLine options;
    options.AddValue("vehicles", "Vehicles on 1 km of road", vehicles);
    options.AddValue("seconds", "Simulated time", seconds);
    options.Parse(argc, argv);

    std::vector<std::vector<beacons::Network::Bin>> columns;
    std::printf("%12s", "distance (m)");
    for (const char* fading : {"none", "nakagami", "cascaded-b", "cascaded-d"}) {
        columns.push_back(Simulate(fading, vehicles, seconds));
        std::printf("%12s", fading);
    }
    for (size_t bin = 0; bin < kBins; ++bin) {
        std::printf("\n%5.0f to %4.0f", bin * kBinMetres, (bin + 1) * kBinMetres);
        for (const auto& column : columns) {
            std::printf("%12.3f", static_cast<double>(column[bin].received) / column[bin].attempts);
        }
    }
    std::printf("\n");
}
