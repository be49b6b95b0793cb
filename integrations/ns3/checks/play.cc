// Plays a script of the host checks in ns-3, on its Wi-Fi.
#include <cmath>
#include <map>

#include "../../checks/include/script.h"
#include "../examples/beacons.h"
#include "ns3/cascaded-fading-propagation-loss-model.h"
#include "ns3/propagation-module.h"
#include "ns3/spectrum-module.h"

using namespace ns3;

namespace {

// Last in the chain of losses. Every sender has 0 dBm.
class Recorder : public PropagationLossModel {
    double DoCalcRxPower(double dbm, Ptr<MobilityModel> a, Ptr<MobilityModel> b) const override {
        script::Say("power", Simulator::Now().GetNanoSeconds(), a->GetObject<Node>()->GetId(),
                    b->GetObject<Node>()->GetId(), dbm);
        return dbm;
    }

    int64_t DoAssignStreams(int64_t /*stream*/) override {
        return 0;
    }
};

#if __has_include("ns3/wraparound-model.h")
// A ring road of 1 km along x.
class RingRoad : public WraparoundModel {
    Vector3D GetVirtualPosition(const Vector3D tx, const Vector3D rx) const override {
        return {tx.x - 1e3 * std::round((tx.x - rx.x) / 1e3), tx.y, tx.z};
    }
};
#endif

class Player {
public:
    Player(const std::string& file, bool smooth, const Ptr<PropagationLossModel>& loss, const std::string& channel)
        : m_file(file), m_smooth(smooth), m_loss(loss), m_bare(channel == "bare") {
        const auto delay = CreateObject<ConstantSpeedPropagationDelayModel>();
        if (channel == "yans") {
            m_yans = CreateObject<YansWifiChannel>();
            m_yans->SetPropagationLossModel(loss);
            m_yans->SetPropagationDelayModel(delay);
        } else {
            m_spectrum = CreateObject<MultiModelSpectrumChannel>();
            m_spectrum->AddPropagationLossModel(loss);
            m_spectrum->SetPropagationDelayModel(delay);
        }
        if (channel == "wraparound") {
#if __has_include("ns3/wraparound-model.h")
            m_spectrum->UnidirectionalAggregateObject(CreateObject<RingRoad>());
#else
            script::Say("unsupported");
            return;
#endif
        }
        Next();
    }

private:
    struct Vehicle {
        Ptr<MobilityModel> mobility;
        Ptr<NetDevice> device;
    };

    // The commands of time zero come before the simulation starts, as a user's program makes its nodes.
    void Next() {
        while (script::Read(m_file, m_command)) {
            if (NanoSeconds(m_command.nanos) > Simulator::Now()) {
                Simulator::Schedule(NanoSeconds(m_command.nanos) - Simulator::Now(), [this] {
                    Play();
                    Next();
                });
                return;
            }
            Play();
        }
    }

    void Play() {
        if (m_command.verb == "enter") {
            Enter(m_vehicles[m_command.vehicle]);
        } else if (m_command.verb == "move") {
            Move(m_vehicles.at(m_command.vehicle));
        } else if (m_command.verb == "leave") {
            m_vehicles.erase(m_command.vehicle);
        } else if (m_command.verb == "send") {
            Send(m_vehicles.at(m_command.vehicle));
        } else {
            script::SayMemory();
        }
    }

    // ns-3 never frees a node, so the vehicles that pass through in their thousands are bare mobility models.
    void Enter(Vehicle& vehicle) {
        vehicle.mobility = m_smooth ? Ptr<MobilityModel>(CreateObject<ConstantVelocityMobilityModel>())
                                    : Ptr<MobilityModel>(CreateObject<ConstantPositionMobilityModel>());
        Move(vehicle);
        if (m_bare) {
            return;
        }
        const auto node = CreateObject<Node>();
        node->AggregateObject(vehicle.mobility);
        YansWifiPhyHelper yans;
        SpectrumWifiPhyHelper spectrum;
        if (m_yans) {
            yans.SetChannel(m_yans);
        } else {
            spectrum.SetChannel(m_spectrum);
        }
        vehicle.device = beacons::Radios(m_yans ? static_cast<WifiPhyHelper&>(yans) : spectrum, node, 0).Get(0);
        vehicle.device->SetReceiveCallback(MakeCallback(&Player::Receive));
        script::Say("id", m_command.vehicle, node->GetId());
    }

    void Move(const Vehicle& vehicle) const {
        if (!m_smooth || Simulator::Now().IsZero()) {
            vehicle.mobility->SetPosition({m_command.x, m_command.y, 0});
        }
        if (m_smooth) {
            DynamicCast<ConstantVelocityMobilityModel>(vehicle.mobility)->SetVelocity({m_command.vx, m_command.vy, 0});
        }
    }

    void Send(const Vehicle& sender) const {
        if (!m_bare) {
            sender.device->Send(Create<Packet>(262), sender.device->GetBroadcast(), 0x88dc);
            return;
        }
        for (const auto& other : m_vehicles) {
            m_loss->CalcRxPower(0, sender.mobility, other.second.mobility);
        }
    }

    // NOLINTNEXTLINE(performance-unnecessary-value-param): ns-3 fixes the signature.
    static bool Receive(Ptr<NetDevice> device, Ptr<const Packet> /*packet*/, uint16_t /*type*/,
                        const Address& /*from*/) {
        script::Say("heard", device->GetNode()->GetId());
        return true;
    }

    std::ifstream m_file;
    script::Command m_command;
    bool m_smooth;
    Ptr<PropagationLossModel> m_loss;
    bool m_bare;
    Ptr<YansWifiChannel> m_yans;
    Ptr<SpectrumChannel> m_spectrum;
    std::map<int, Vehicle> m_vehicles;
};

}  // namespace

int main(int argc, char* argv[]) {
    std::string file;
    std::string model;
    std::string parameters;
    std::string channel = "yans";
    double levelDbm = 0;
    double exponent = 0;
    bool smooth = true;
    CommandLine options;
    options.AddValue("script", "The commands", file);
    options.AddValue("model", "The fading, or none", model);
    options.AddValue("parameters", "Its parameters", parameters);
    options.AddValue("channel", "yans, spectrum, wraparound or bare", channel);
    options.AddValue("level", "The mean power at 1 m, in dBm", levelDbm);
    options.AddValue("exponent", "Of the path loss", exponent);
    options.AddValue("smooth", "Whether nodes move between the script's steps", smooth);
    options.Parse(argc, argv);

    const Ptr<PropagationLossModel> loss = CreateObjectWithAttributes<LogDistancePropagationLossModel>(
        "Exponent", DoubleValue(exponent), "ReferenceLoss", DoubleValue(-levelDbm));
    Player player(file, smooth, loss, channel);
    Ptr<PropagationLossModel> last = loss;
    if (model != "none") {
        const auto fading = CreateObjectWithAttributes<CascadedFadingPropagationLossModel>(
            "Model", StringValue(model), "Parameters", StringValue(parameters), "Frequency", DoubleValue(5.9e9));
        fading->AssignStreams(1);
        script::Say("seed", fading->GetChannelSeed());
        loss->SetNext(fading);
        last = fading;
    }
    if (channel != "bare") {
        last->SetNext(CreateObject<Recorder>());
    }
    Simulator::Run();
    Simulator::Destroy();
}
