// 802.11p broadcasts between vehicles, built from ns-3's wifi module alone, with v2vfade's default radio.
#ifndef V2VFADE_BEACONS_H
#define V2VFADE_BEACONS_H

#include <vector>

#include "ns3/core-module.h"
#include "ns3/mobility-module.h"
#include "ns3/network-module.h"
#include "ns3/propagation-module.h"
#include "ns3/wifi-module.h"

namespace beacons {

using namespace ns3;

// Free-space loss at 5.9 GHz, for a fading model to be chained after.
inline YansWifiChannelHelper FreeSpace() {
    YansWifiChannelHelper channel;
    channel.SetPropagationDelay("ns3::ConstantSpeedPropagationDelayModel");
    channel.AddPropagationLoss("ns3::FriisPropagationLossModel", "Frequency", DoubleValue(5.9e9));
    return channel;
}

inline Ptr<Node> Vehicle(const Vector& position, const Vector& velocity) {
    const auto node = CreateObject<Node>();
    const auto mobility = CreateObject<ConstantVelocityMobilityModel>();
    node->AggregateObject(mobility);
    mobility->SetPosition(position);
    mobility->SetVelocity(velocity);
    return node;
}

inline NetDeviceContainer Radios(WifiPhyHelper& phy, const NodeContainer& nodes, double txPowerDbm) {
    phy.SetErrorRateModel("ns3::NistErrorRateModel");
    phy.Set("TxPowerStart", DoubleValue(txPowerDbm));
    phy.Set("TxPowerEnd", DoubleValue(txPowerDbm));
    phy.Set("RxNoiseFigure", DoubleValue(8.98));  // -95 dBm in 10 MHz
    phy.Set("CcaEdThreshold", DoubleValue(-65));
    TypeId::AttributeInformation since337;
    if (WifiPhy::GetTypeId().LookupAttributeByName("CcaSensitivity", &since337)) {
        phy.Set("CcaSensitivity", DoubleValue(-85));
    }
    // By default ns-3 ignores frames under -82 dBm, which would hide both the error model and the fading.
    phy.Set("RxSensitivity", DoubleValue(-200));
    phy.SetPreambleDetectionModel("ns3::ThresholdPreambleDetectionModel", "MinimumRssi", DoubleValue(-200));
    WifiMacHelper mac;
    mac.SetType("ns3::AdhocWifiMac", "QosSupported", BooleanValue(true));
    WifiHelper wifi;
    wifi.SetStandard(WIFI_STANDARD_80211p);
    const StringValue mode("OfdmRate6MbpsBW10MHz");
    wifi.SetRemoteStationManager("ns3::ConstantRateWifiManager", "DataMode", mode, "NonUnicastMode", mode);
    const NetDeviceContainer devices = wifi.Install(phy, mac, nodes);
    wifi.AssignStreams(devices, 100);
    return devices;
}

// Sends 300 B frames at 6 Mb/s, and counts attempts and receptions by distance.
class Network {
public:
    struct Bin {
        uint64_t attempts = 0;
        uint64_t received = 0;
    };

    Network(const NodeContainer& nodes, const Ptr<YansWifiChannel>& channel, double txPowerDbm, double binMetres,
            size_t bins)
        : m_nodes(nodes), m_binMetres(binMetres), m_bins(bins), m_sentIn(nodes.GetN() * nodes.GetN()) {
        YansWifiPhyHelper phy;
        phy.SetChannel(channel);
        m_devices = Radios(phy, nodes, txPowerDbm);
        for (uint32_t i = 0; i < m_devices.GetN(); ++i) {
            m_senders[m_devices.Get(i)->GetAddress()] = i;
            m_devices.Get(i)->SetReceiveCallback(MakeCallback(&Network::Receive, this));
            // Best effort outside a BSS waits 6 slots, where a Wi-Fi network's waits 3.
            const auto access = DynamicCast<WifiNetDevice>(m_devices.Get(i))->GetMac()->GetQosTxop(AC_BE);
            Simulator::ScheduleNow([access] { access->SetAifsn(6); });
        }
        m_offsets->SetStream(99);
    }

    // Gives every second sender frames of another length.
    void Alternate(uint32_t frameBytes) { m_otherBytes = frameBytes; }

    // Lets the first so many nodes send, each from a random offset, and runs the simulation.
    const std::vector<Bin>& Run(uint32_t senders, const Time& interval, const Time& duration) {
        for (uint32_t i = 0; i < senders; ++i) {
            const Time offset = Seconds(m_offsets->GetValue(0, interval.GetSeconds()));
            Simulator::Schedule(offset, &Network::Send, this, i, interval, duration);
        }
        Simulator::Stop(duration + Seconds(1));
        Simulator::Run();
        Simulator::Destroy();
        return m_bins;
    }

private:
    static constexpr uint32_t kFrameBytes = 300;
    static constexpr uint32_t kHeaderBytes = 8 + 26 + 4;  // the LLC and QoS headers and the checksum

    Bin& BinOf(const Ptr<Node>& a, const Ptr<Node>& b) {
        const double metres = a->GetObject<MobilityModel>()->GetDistanceFrom(b->GetObject<MobilityModel>());
        const auto index = static_cast<size_t>(metres / m_binMetres);
        return index < m_bins.size() ? m_bins[index] : m_beyond;
    }

    void Send(uint32_t sender, Time interval, Time end) {
        const Ptr<NetDevice> device = m_devices.Get(sender);
        const uint32_t frameBytes = sender % 2 == 0 ? kFrameBytes : m_otherBytes;
        device->Send(Create<Packet>(frameBytes - kHeaderBytes), device->GetBroadcast(), 0x88dc);
        for (uint32_t i = 0; i < m_nodes.GetN(); ++i) {
            if (i != sender) {
                Bin& bin = BinOf(m_nodes.Get(sender), m_nodes.Get(i));
                ++bin.attempts;
                m_sentIn[sender * m_nodes.GetN() + i] = &bin;
            }
        }
        if (Simulator::Now() + interval < end) {
            Simulator::Schedule(interval, &Network::Send, this, sender, interval, end);
        }
    }

    bool Receive(Ptr<NetDevice> device, Ptr<const Packet>, uint16_t, const Address& from) {
        ++m_sentIn[m_senders.at(from) * m_nodes.GetN() + m_senders.at(device->GetAddress())]->received;
        return true;
    }

    uint32_t m_otherBytes = kFrameBytes;
    NodeContainer m_nodes;
    NetDeviceContainer m_devices;
    std::map<Address, uint32_t> m_senders;
    Ptr<UniformRandomVariable> m_offsets = CreateObject<UniformRandomVariable>();
    double m_binMetres;
    std::vector<Bin> m_bins;
    std::vector<Bin*> m_sentIn;  // for each sender and receiver, where the last attempt was counted
    Bin m_beyond;
};

}  // namespace beacons

#endif
