// Vehicles on a highway broadcast over NR sidelink. Prints reception against distance with no fast fading, with
// TR 37.885's and with ours, and the processor time of each. The path loss and the link states are TR 37.885's in all.
#include <cmath>
#include <cstdio>
#include <ctime>

#include "ns3/cascaded-fading-spectrum-propagation-loss-model.h"
#include "ns3/mobility-module.h"
#include "sidelink-radios.h"

using namespace ns3;

namespace {

constexpr double kRoadMetres = 1000;
constexpr double kBinMetres = 100;
constexpr size_t kBins = 10;
constexpr double kTopSpeed = 33;    // m/s
constexpr double kHighwayK = 7.94;  // TR 37.885's 9 dB

struct Bin {
    uint32_t attempts = 0;
    uint32_t received = 0;
};

// Each vehicle sends 200 B ten times a second. A message counts at the distance that it was sent over.
class Traffic {
public:
    Traffic(const NodeContainer& vehicles, const Time& start, const Time& end) : m_vehicles(vehicles), m_end(end) {
        const auto offset = CreateObject<UniformRandomVariable>();
        offset->SetStream(0);
        for (uint32_t i = 0; i < vehicles.GetN(); ++i) {
            const auto socket = Socket::CreateSocket(vehicles.Get(i), UdpSocketFactory::GetTypeId());
            socket->Bind(InetSocketAddress(Ipv4Address::GetAny(), kPort));
            socket->SetRecvCallback(MakeCallback(&Traffic::Receive, this));
            Simulator::Schedule(start + Seconds(offset->GetValue(0, 0.1)), &Traffic::Send, this, socket);
        }
    }

    const std::vector<Bin>& Bins() const {
        return m_bins;
    }

private:
    static constexpr uint16_t kPort = 2001;

    void Send(const Ptr<Socket>& socket) {
        const auto sender = socket->GetNode()->GetObject<MobilityModel>();
        for (auto node = m_vehicles.Begin(); node != m_vehicles.End(); ++node) {
            const double metres = sender->GetDistanceFrom((*node)->GetObject<MobilityModel>());
            const auto bin = static_cast<size_t>(metres / kBinMetres);
            if (*node != socket->GetNode() && bin < kBins) {
                ++m_bins[bin].attempts;
                m_awaited[{m_messages, (*node)->GetId()}] = bin;
            }
        }
        const auto packet = Create<Packet>(reinterpret_cast<const uint8_t*>(&m_messages), sizeof m_messages);
        packet->AddPaddingAtEnd(200 - sizeof m_messages);
        socket->SendTo(packet, 0, InetSocketAddress(sidelink::kGroup, kPort));
        ++m_messages;
        if (Simulator::Now() + MilliSeconds(100) < m_end) {
            Simulator::Schedule(MilliSeconds(100), &Traffic::Send, this, socket);
        }
    }

    // NOLINTNEXTLINE(performance-unnecessary-value-param): ns-3 fixes the signature.
    void Receive(Ptr<Socket> socket) {
        uint32_t message = 0;
        socket->Recv()->CopyData(reinterpret_cast<uint8_t*>(&message), sizeof message);
        if (const auto attempt = m_awaited.extract({message, socket->GetNode()->GetId()})) {
            ++m_bins[attempt.mapped()].received;
        }
    }

    NodeContainer m_vehicles;
    Time m_end;
    uint32_t m_messages = 0;
    std::map<std::pair<uint32_t, uint32_t>, size_t> m_awaited;  // the bin of each message and receiver
    std::vector<Bin> m_bins{kBins};
};

NodeContainer Highway(uint32_t count) {
    NodeContainer vehicles;
    vehicles.Create(count);
    for (uint32_t i = 0; i < count; ++i) {
        const auto mobility = CreateObject<ConstantVelocityMobilityModel>();
        mobility->SetPosition({kRoadMetres * i / count, 4.0 * (i % 2), 1.6});
        mobility->SetVelocity({(i % 2 == 0 ? 1 : -1) * (kTopSpeed - i % 7), 0, 0});
        vehicles.Get(i)->AggregateObject(mobility);
    }
    return vehicles;
}

void AddFading(const BandwidthPartInfo& part, const std::string& model) {
    const auto fading = CreateObjectWithAttributes<CascadedFadingSpectrumPropagationLossModel>(
        "Model", StringValue(model), "ScattererSpeed", DoubleValue(kTopSpeed), "Frequency",
        DoubleValue(part.m_centralFrequency), "Multipath", StringValue("highway-los"));
    if (model != "cascaded-b") {
        fading->SetAttribute("K", DoubleValue(kHighwayK));
    }
    fading->AssignStreams(1);
    part.m_channel->AddSpectrumPropagationLossModel(fading);
}

std::vector<Bin> Simulate(const std::string& fading, uint32_t count, double seconds, double txPowerDbm) {
    const NodeContainer vehicles = Highway(count);
    const auto nr = CreateObject<NrHelper>();
    nr->SetChannelConditionModelAttribute("UpdatePeriod", TimeValue(Seconds(1)));
    Config::SetDefault("ns3::ThreeGppChannelModel::UpdatePeriod", TimeValue(MilliSeconds(100)));
    OperationBandInfo band = sidelink::Band();
    const bool hostsOwn = fading == "tr-37.885";
    nr->InitializeOperationBand(
        &band, NrHelper::INIT_PROPAGATION | NrHelper::INIT_CHANNEL | (hostsOwn ? NrHelper::INIT_FADING : 0));
    const BandwidthPartInfoPtrVector parts = CcBwpCreator::GetAllBwps({band});
    if (!hostsOwn && fading != "none") {
        AddFading(*parts[0].get(), fading);
    }

    const Time ready = MilliSeconds(200);
    const sidelink::Radios radios(nr, vehicles, parts, txPowerDbm, ready);
    Traffic traffic(vehicles, ready, ready + Seconds(seconds));
    Simulator::Stop(ready + Seconds(seconds + 0.3));
    Simulator::Run();
    Simulator::Destroy();
    return traffic.Bins();
}

}  // namespace

int main(int argc, char* argv[]) {
    uint32_t vehicles = 20;
    double seconds = 5;
    double txPowerDbm = 23;
    CommandLine options;
    options.AddValue("vehicles", "Vehicles on 1 km of road", vehicles);
    options.AddValue("seconds", "Simulated time", seconds);
    options.AddValue("power", "The transmit power in dBm", txPowerDbm);
    options.Parse(argc, argv);
    if (vehicles < 2 || !(seconds >= 0.1)) {
        std::fprintf(stderr, "v2vfade-sidelink needs at least 2 vehicles and 0.1 seconds\n");
        return EXIT_FAILURE;
    }

    std::vector<std::vector<Bin>> columns;
    std::vector<double> cpuSeconds;
    std::printf("%12s%10s", "distance (m)", "attempts");
    for (const char* fading : {"none", "tr-37.885", "double-ring", "cascaded-b", "cascaded-d"}) {
        const std::clock_t start = std::clock();
        columns.push_back(Simulate(fading, vehicles, seconds, txPowerDbm));
        cpuSeconds.push_back(static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
        std::printf("%13s", fading);
    }
    for (size_t bin = 0; bin < kBins; ++bin) {
        if (columns[0][bin].attempts > 0) {
            const double from = static_cast<double>(bin) * kBinMetres;
            std::printf("\n%4.0f to %4.0f%10u", from, from + kBinMetres, columns[0][bin].attempts);
            for (const auto& column : columns) {
                std::printf("%13.3f", static_cast<double>(column[bin].received) / column[bin].attempts);
            }
        }
    }
    std::printf("\n%-22s", "processor time (s)");
    for (const double taken : cpuSeconds) {
        std::printf("%13.1f", taken);
    }
    std::printf("\n");
}
