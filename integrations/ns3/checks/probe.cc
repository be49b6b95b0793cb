// Prints what the adapter does inside ns-3, for Ns3AdapterTest to judge. Attributes come from the command line.
#include <cstdio>

#include "../examples/beacons.h"
#include "../model/spectrum-signal.h"
#include "ns3/buildings-module.h"
#include "ns3/cascaded-fading-propagation-loss-model.h"
#include "ns3/multi-model-spectrum-channel.h"

using namespace ns3;

namespace {

Ptr<MobilityModel> Mobility(const Vector& position, const Vector& velocity) {
    return beacons::Vehicle(position, velocity)->GetObject<MobilityModel>();
}

// The seed, then time, gain and received power. Node 0 turns at 1 s, before the first query, and brakes at 3 s.
void Gains(const Ptr<CascadedFadingPropagationLossModel>& model) {
    const auto a = Mobility({0, 0, 0}, {20, 0, 0});
    // A model that the adapter must ask for its position each time.
    const auto b = CreateObject<WaypointMobilityModel>();
    b->AddWaypoint({Seconds(0), {100, 5, 0}});
    b->AddWaypoint({Seconds(10), {0, 5, 0}});
    CreateObject<Node>()->AggregateObject(b);
    Simulator::Schedule(Seconds(1), [a] { DynamicCast<ConstantVelocityMobilityModel>(a)->SetVelocity({0, 15, 0}); });
    Simulator::Schedule(Seconds(3), [a] { DynamicCast<ConstantVelocityMobilityModel>(a)->SetVelocity({3, 4, 0}); });
    std::printf("%lld\n", static_cast<long long>(model->GetChannelSeed()));
    std::vector<int64_t> times = {2'999'999'999, 3'000'000'001};
    for (int64_t ns = 2'000'000'000; ns < 4'000'000'000; ns += 30'000'000) {
        times.push_back(ns);
    }
    for (const int64_t ns : times) {
        Simulator::Schedule(NanoSeconds(ns), [=] {
            const std::complex<double> h = model->GetGain(a, b);
            std::printf("%lld %.17g %.17g %.17g\n", static_cast<long long>(ns), h.real(), h.imag(),
                        model->CalcRxPower(10, b, a));
        });
    }
    Simulator::Run();
}

// The seed, then the gain of 802.11p's subcarriers from -26 to 26, at 2 s.
void Spectrum(int64_t stream) {
    const auto model = CreateObject<CascadedFadingSpectrumPropagationLossModel>();
    model->AssignStreams(stream);
    const auto a = Mobility({0, 0, 0}, {20, 0, 0});
    const auto b = Mobility({100, 0, 0}, {-10, 0, 0});
    std::vector<double> centres;
    for (int subcarrier = -26; subcarrier <= 26; ++subcarrier) {
        centres.push_back(5.9e9 + 156'250.0 * subcarrier);
    }
    const auto sent = Create<SpectrumValue>(Create<SpectrumModel>(centres));
    *sent = 1;
    std::printf("%lld\n", static_cast<long long>(model->GetChannelSeed()));
    Simulator::Schedule(Seconds(2), [=] {
        const auto received = model->CalcRxPowerSpectralDensity(v2vfade::SignalOf(sent), a, b);
        for (auto gain = received->ConstValuesBegin(); gain != received->ConstValuesEnd(); ++gain) {
            std::printf("%.17g\n", *gain);
        }
    });
    Simulator::Run();
}

// Puts the model on a channel with a radio of 802.11g, which may come only after the simulation has started.
void AddRadio(const Ptr<CascadedFadingPropagationLossModel>& model, bool onSpectrum, bool late) {
    const auto pathLoss = CreateObject<LogDistancePropagationLossModel>();
    pathLoss->SetNext(model);
    const auto yans = CreateObject<YansWifiChannel>();
    const auto spectrum = CreateObject<MultiModelSpectrumChannel>();
    onSpectrum ? spectrum->AddPropagationLossModel(pathLoss) : yans->SetPropagationLossModel(pathLoss);
    const auto install = [=] {
        YansWifiPhyHelper yansPhy;
        yansPhy.SetChannel(yans);
        SpectrumWifiPhyHelper spectrumPhy;
        spectrumPhy.SetChannel(spectrum);
        WifiHelper wifi;
        wifi.SetStandard(WIFI_STANDARD_80211g);
        wifi.Install(onSpectrum ? static_cast<WifiPhyHelper&>(spectrumPhy) : yansPhy, WifiMacHelper(),
                     beacons::Vehicle({0, 0, 0}, {0, 0, 0}));
    };
    if (late) {
        Simulator::Schedule(Seconds(1), install);
    } else {
        install();
    }
}

// Puts the model after a path loss of the buildings module, with or without a wall between the nodes of Gains.
void AddBuildings(const Ptr<CascadedFadingPropagationLossModel>& model, bool wall) {
    const auto pathLoss = CreateObject<OhBuildingsPropagationLossModel>();
    pathLoss->SetNext(model);
    CreateObject<YansWifiChannel>()->SetPropagationLossModel(pathLoss);
    if (wall) {
        CreateObject<Building>()->SetBoundaries({40, 41, -500, 500, -1, 10});
    }
    Simulator::Schedule(Seconds(1), [] { BuildingsHelper::Install(NodeContainer::GetGlobal()); });
}

// The error rate of 20,000 frames on one link through ns-3's Wi-Fi, at a fixed mean SNR.
void ErrorRate(const Ptr<CascadedFadingPropagationLossModel>& model, double snrDb) {
    const auto fixed = CreateObjectWithAttributes<FixedRssLossModel>("Rss", DoubleValue(-95 + snrDb));
    fixed->SetNext(model);
    const auto channel = CreateObject<YansWifiChannel>();
    channel->SetPropagationLossModel(fixed);
    channel->SetPropagationDelayModel(CreateObject<ConstantSpeedPropagationDelayModel>());
    NodeContainer nodes;
    nodes.Add(beacons::Vehicle({0, 0, 0}, {14, 0, 0}));
    nodes.Add(beacons::Vehicle({0, 50, 0}, {8, 0, 0}));
    const auto bin = beacons::Network(nodes, channel, 23, 1e6, 1).Run(1, MilliSeconds(20), Seconds(400))[0];
    std::printf("%.17g\n", 1 - static_cast<double>(bin.received) / bin.attempts);
}

}  // namespace

int main(int argc, char* argv[]) {
    std::string mode = "gains";
    double snrDb = 20;
    int64_t stream = 1;
    std::string lateModel;
    CommandLine options;
    options.AddValue("mode", "gains, yans, late-yans, spectrum-wifi, wall, no-wall, spectrum or per", mode);
    options.AddValue("snr", "The mean SNR in dB, for per", snrDb);
    options.AddValue("stream", "The stream to assign", stream);
    options.AddValue("lateModel", "A model to switch to at 3.5 s", lateModel);
    options.Parse(argc, argv);
    const auto model = CreateObject<CascadedFadingPropagationLossModel>();
    model->AssignStreams(stream);
    if (!lateModel.empty()) {
        Simulator::Schedule(Seconds(3.5), [=] { model->SetAttribute("Model", StringValue(lateModel)); });
    }
    if (mode == "gains") {
        Gains(model);
    } else if (mode == "yans" || mode == "late-yans" || mode == "spectrum-wifi") {
        AddRadio(model, mode == "spectrum-wifi", mode == "late-yans");
        Gains(model);
    } else if (mode == "wall" || mode == "no-wall") {
        AddBuildings(model, mode == "wall");
        Gains(model);
    } else if (mode == "spectrum") {
        Spectrum(stream);
    } else {
        ErrorRate(model, snrDb);
    }
    Simulator::Destroy();
}
