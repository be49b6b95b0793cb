// Reception against distance in ns-3 alone, with no part of v2vfade: vehicles on 2 km of road under Rayleigh fading.
// Prints the attempts and receptions in each 100 m bin.
#include <cstdio>

#include "../examples/beacons.h"

using namespace ns3;

// ns-3 stops with "Invalid WifiPhy state RX" if a capture falls in a payload, unless that reception is ended for it.
class LateCapture : public SimpleFrameCaptureModel {
public:
    explicit LateCapture(const Ptr<WifiPhyStateHelper>& state) : m_state(PeekPointer(state)) {}

    bool CaptureNewFrame(Ptr<Event> older, Ptr<Event> newer) const override {
        const bool captured = SimpleFrameCaptureModel::CaptureNewFrame(older, newer);
        if (captured && m_state->IsStateRx()) {
            Abort(&WifiPhyStateHelper::SwitchFromRxAbort);
        }
        return captured;
    }

private:
    // Later releases want the channel's width.
    template <typename... Megahertz>
    void Abort(void (WifiPhyStateHelper::*abort)(Megahertz...)) const {
        (m_state->*abort)(Megahertz(10)...);
    }

    WifiPhyStateHelper* m_state;
};

int main(int argc, char* argv[]) {
    uint32_t vehicles = 100;
    double seconds = 2;
    bool capture = false;
    uint32_t otherBytes = 300;
    CommandLine options;
    options.AddValue("otherBytes", "The length of every second vehicle's frames", otherBytes);
    options.AddValue("capture", "Let a frame that is 6 dB stronger take the lock, at any time", capture);
    options.AddValue("vehicles", "Vehicles on the road", vehicles);
    options.AddValue("seconds", "Simulated time", seconds);
    options.Parse(argc, argv);

    YansWifiChannelHelper helper = beacons::FreeSpace();
    helper.AddPropagationLoss("ns3::NakagamiPropagationLossModel", "m0", DoubleValue(1), "m1", DoubleValue(1), "m2",
                              DoubleValue(1));
    // Parked, like the vehicles that it is compared with: this fading does not depend on motion.
    const auto random = CreateObject<UniformRandomVariable>();
    NodeContainer nodes;
    for (uint32_t i = 0; i < vehicles; ++i) {
        const double x = random->GetValue(0, 2000);
        nodes.Add(beacons::Vehicle({x, 4.0 * random->GetInteger(0, 3), 0}, {0, 0, 0}));
    }
    beacons::Network network(nodes, helper.Create(), 23, 100, 10);
    network.Alternate(otherBytes);
    for (uint32_t i = 0; capture && i < vehicles; ++i) {
        const auto phy = DynamicCast<WifiNetDevice>(nodes.Get(i)->GetDevice(0))->GetPhy();
        const auto model = CreateObject<LateCapture>(phy->GetState());
        model->SetAttribute("Margin", DoubleValue(6));
        model->SetAttribute("CaptureWindow", TimeValue(MilliSeconds(1)));
        phy->SetFrameCaptureModel(model);
    }
    for (const auto& bin : network.Run(vehicles, MilliSeconds(100), Seconds(seconds))) {
        std::printf("%llu %llu\n", static_cast<unsigned long long>(bin.attempts),
                    static_cast<unsigned long long>(bin.received));
    }
}
