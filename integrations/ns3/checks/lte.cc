// Prints the reference signal's power in each subframe, 1 km from a base station, under one of the manual's recipes.
// Ns3LteTest writes the recipes' files from the manual, and compiles this.
#include <cstdio>

#include "ns3/constant-position-mobility-model.h"
#include "ns3/core-module.h"
#include "ns3/lte-helper.h"

using namespace ns3;

namespace {

NodeContainer NodeAt(double x) {
    const auto node = CreateObject<Node>();
    node->AggregateObject(CreateObject<ConstantPositionMobilityModel>());
    node->GetObject<MobilityModel>()->SetPosition({x, 0, 1.5});
    return node;
}

void Print(uint16_t /*cell*/, uint16_t /*terminal*/, double watts, double /*sinr*/, uint8_t /*carrier*/) {
    std::printf("%.17g\n", watts);
}

}  // namespace

int main(int argc, char* argv[]) {
    std::string recipe;
    CommandLine options;
    options.AddValue("recipe", "spectrum, flat, or nothing for the helper's defaults", recipe);
    options.Parse(argc, argv);

    const auto lteHelper = CreateObject<LteHelper>();
    if (recipe == "spectrum") {
#include "spectrum.inc"
    } else if (recipe == "flat") {
#include "flat.inc"
    }
    const NetDeviceContainer station = lteHelper->InstallEnbDevice(NodeAt(0));
    lteHelper->Attach(lteHelper->InstallUeDevice(NodeAt(1000)), station.Get(0));
    Config::ConnectWithoutContext("/NodeList/*/DeviceList/*/ComponentCarrierMapUe/*/LteUePhy/ReportCurrentCellRsrpSinr",
                                  MakeCallback(&Print));
    Simulator::Stop(Seconds(100));
    Simulator::Run();
    Simulator::Destroy();
}
