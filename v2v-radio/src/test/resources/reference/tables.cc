// Prints nist-per.csv or path-loss.csv from ns-3's own models. README.md has the commands.
#include <cmath>
#include <cstdio>
#include <string>

#include "ns3/boolean.h"
#include "ns3/channel-condition-model.h"
#include "ns3/constant-position-mobility-model.h"
#include "ns3/double.h"
#include "ns3/nist-error-rate-model.h"
#include "ns3/node.h"
#include "ns3/ofdm-phy.h"
#include "ns3/three-gpp-v2v-propagation-loss-model.h"
#include "ns3/wifi-tx-vector.h"

using namespace ns3;

namespace {

// The payload alone, every half decibel, wherever the error rate is neither almost 0 nor almost 1.
void printErrorRates() {
    const auto model = CreateObject<NistErrorRateModel>();
    std::puts("rate_mbps,bits,snr_db,per");
    for (const double mbps : {3.0, 4.5, 6.0, 9.0, 12.0, 18.0, 24.0, 27.0}) {
        const WifiMode mode = OfdmPhy::GetOfdmRate(std::llround(mbps * 1e6), 10);
        WifiTxVector vector;
        vector.SetMode(mode);
        vector.SetChannelWidth(10);
        for (const int bits : {800, 2400, 12000}) {
            for (int halves = 0; halves <= 60; ++halves) {
                const double snrDb = halves / 2.0;
                const double per = 1 - model->GetChunkSuccessRate(mode, vector, std::pow(10, snrDb / 10), bits);
                if (per > 1e-7 && per < 1 - 1e-6) {
                    std::printf("%g,%d,%g,%.9g\n", mbps, bits, snrDb, per);
                }
            }
        }
    }
}

Ptr<MobilityModel> vehicleAt(double metres) {
    const auto mobility = CreateObject<ConstantPositionMobilityModel>();
    mobility->SetPosition({metres, 0, 1.5});
    CreateObject<Node>()->AggregateObject(mobility);
    return mobility;
}

template <typename Loss, typename Condition>
void printLosses(const char* name) {
    constexpr double carrierGhz = 5.9;
    const auto model = CreateObject<Loss>();
    model->SetAttribute("Frequency", DoubleValue(carrierGhz * 1e9));
    model->SetAttribute("ShadowingEnabled", BooleanValue(false));
    model->SetChannelConditionModel(CreateObject<Condition>());
    for (const double metres : {10, 50, 100, 300, 1000}) {
        std::printf("%s,%g,%g,%.6f\n", name, carrierGhz, metres,
                    -model->CalcRxPower(0, vehicleAt(0), vehicleAt(metres)));
    }
}

void printPathLosses() {
    std::puts("model,carrier_ghz,distance_m,loss_db");
    printLosses<ThreeGppV2vHighwayPropagationLossModel, AlwaysLosChannelConditionModel>("highway-los");
    printLosses<ThreeGppV2vUrbanPropagationLossModel, AlwaysLosChannelConditionModel>("urban-los");
    printLosses<ThreeGppV2vUrbanPropagationLossModel, NeverLosChannelConditionModel>("urban-nlos");
}

}  // namespace

int main(int argc, char** argv) {
    const std::string table = argc == 2 ? argv[1] : "";
    if (table == "nist-per.csv") {
        printErrorRates();
    } else if (table == "path-loss.csv") {
        printPathLosses();
    } else {
        std::fputs("usage: tables nist-per.csv | path-loss.csv\n", stderr);
        return 2;
    }
}
