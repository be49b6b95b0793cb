// Processor time for one spectrum of 52 bands: Simulator D with four taps, against TR 37.885's fast fading in ns-3 with
// one antenna and clusters that are never renewed. Both ask the same condition model, and the link is clear.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <ctime>
#include <functional>

#include "../model/spectrum-signal.h"
#include "ns3/constant-velocity-mobility-model.h"
#include "ns3/core-module.h"
#include "ns3/isotropic-antenna-model.h"
#include "ns3/node.h"
#include "ns3/three-gpp-channel-model.h"
#include "ns3/three-gpp-spectrum-propagation-loss-model.h"
#include "ns3/uniform-planar-array.h"

using namespace ns3;

namespace {

Ptr<MobilityModel> Vehicle(double x, double speed) {
    const auto mobility = CreateObject<ConstantVelocityMobilityModel>();
    mobility->SetPosition({x, 0, 1.6});
    mobility->SetVelocity({speed, 0, 0});
    CreateObject<Node>()->AggregateObject(mobility);
    return mobility;
}

Ptr<PhasedArrayModel> Antenna() {
    const auto antenna = CreateObjectWithAttributes<UniformPlanarArray>(
        "NumRows", UintegerValue(1), "NumColumns", UintegerValue(1), "AntennaElement",
        PointerValue(CreateObject<IsotropicAntennaModel>()));
    antenna->SetBeamformingVector(antenna->GetBeamformingVector(Angles(0, M_PI / 2)));
    return antenna;
}

v2vfade::Signal FlatSignal() {
    std::vector<double> centres(52);
    std::generate(centres.begin(), centres.end(), [band = -26]() mutable { return 5.9e9 + 156'250.0 * band++; });
    const auto density = Create<SpectrumValue>(Create<SpectrumModel>(centres));
    *density = 1;
    return v2vfade::SignalOf(density);
}

double NanosEach(int count, const std::function<double()>& spectrum, double& sum) {
    const std::clock_t start = std::clock();
    for (int i = 0; i < count; ++i) {
        sum += spectrum();
    }
    return 1e9 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / count;
}

double Median(std::vector<double> values) {
    std::sort(values.begin(), values.end());
    return values[values.size() / 2];
}

}  // namespace

int main(int argc, char* argv[]) {
    std::string profile = "urban-los";
    CommandLine line;
    line.AddValue("profile", "Our model's delay profile", profile);
    line.Parse(argc, argv);
    const auto a = Vehicle(0, 14);
    const auto b = Vehicle(5, 13);
    // This one always finds a line of sight under 18 m, and keeps it as TR 37.885's does. That needs the buildings
    // module.
    const PointerValue conditions(CreateObject<ThreeGppUmiStreetCanyonChannelConditionModel>());
    const auto ours = CreateObjectWithAttributes<CascadedFadingSpectrumPropagationLossModel>(
        "Multipath", StringValue(profile), "ChannelConditionModel", conditions);
    const auto theirs = CreateObject<ThreeGppSpectrumPropagationLossModel>();
    theirs->SetChannelModelAttribute("Frequency", DoubleValue(5.9e9));
    theirs->SetChannelModelAttribute("Scenario", StringValue("V2V-Urban"));
    theirs->SetChannelModelAttribute("ChannelConditionModel", conditions);
    theirs->SetChannelModelAttribute("UpdatePeriod", TimeValue(Seconds(0)));
    const auto antennaA = Antenna();
    const auto antennaB = Antenna();
    const auto signal = FlatSignal();
    const auto ourBand = [&] { return (*ours->CalcRxPowerSpectralDensity(signal, a, b))[0]; };
    const auto theirBand = [&] {
        return v2vfade::DensityOf(*theirs->CalcRxPowerSpectralDensity(signal, a, b, antennaA, antennaB))[0];
    };

    std::vector<double> ourNanos;
    std::vector<double> theirNanos;
    double sum = 0;
    for (uint64_t round = 1; round <= 21; ++round) {
        Simulator::Schedule(MilliSeconds(37 * round), [&] {
            ourNanos.push_back(NanosEach(20'000, ourBand, sum));
            theirNanos.push_back(NanosEach(500, theirBand, sum));
        });
    }
    Simulator::Run();
    Simulator::Destroy();
    std::printf("spectrum %.0f ns, TR 37.885 %.0f ns (%.1f times as fast)\n", Median(ourNanos), Median(theirNanos),
                Median(theirNanos) / Median(ourNanos));
    return std::isfinite(sum) ? 0 : 1;
}
