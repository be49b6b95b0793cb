// NR sidelink in mode 2, from 5G-LENA's V2X branch: one antenna, 20 MHz at 5.9 GHz, and one transmission of each
// message.
#ifndef V2VFADE_SIDELINK_RADIOS_H
#define V2VFADE_SIDELINK_RADIOS_H

#include "ns3/core-module.h"
#include "ns3/internet-module.h"
#include "ns3/isotropic-antenna-model.h"
#include "ns3/lte-module.h"
#include "ns3/nr-module.h"

namespace sidelink {

using namespace ns3;

inline const Ipv4Address kGroup("225.0.0.1");
constexpr uint16_t kMegahertz = 20;

inline OperationBandInfo Band() {
    return CcBwpCreator().CreateOperationBandContiguousCc({5.9e9, kMegahertz * 1e6, 1, BandwidthPartInfo::V2V_Highway});
}

// Every slot is for sidelink, and has two subchannels of 50 resource blocks.
inline LteRrcSap::SidelinkPreconfigNr Preconfiguration() {
    LteRrcSap::SidelinkPreconfigNr all;
    all.slPreconfigGeneral.slTddConfig.tddPattern = "UL|UL|UL|UL|UL|UL|UL|UL|UL|UL|";
    all.slUeSelectedPreConfig.slProbResourceKeep = 0;
    all.slUeSelectedPreConfig.slPsschTxConfigList.slPsschTxParameters[0].slMaxTxTransNumPssch = 1;

    auto& part = all.slPreconfigFreqInfoList[0].slBwpList[0];
    part.haveSlBwpGeneric = true;
    part.slBwpGeneric.bwp.numerology = 0;
    part.slBwpGeneric.bwp.symbolsPerSlots = 14;
    part.slBwpGeneric.bwp.rbPerRbg = 1;
    part.slBwpGeneric.bwp.bandwidth = 10 * kMegahertz;
    part.slBwpGeneric.slStartSymbol = LteRrcSap::GetSlStartSymbolEnum(0);
    part.slBwpGeneric.slLengthSymbols = LteRrcSap::GetSlLengthSymbolsEnum(14);

    const auto pools = Create<NrSlCommPreconfigResourcePoolFactory>();
    std::vector<std::bitset<1>> everySlot(10, 1);
    pools->SetSlTimeResources(everySlot);
    pools->SetSlSubchannelSize(50);
    pools->SetSlFreqResourcePscch(10);
    pools->SetSlSensingWindow(100);
    pools->SetSlSelectionWindow(5);
    pools->SetSlMaxNumPerReserve(1);
    part.haveSlBwpPoolConfigCommonNr = true;
    auto& pool = part.slBwpPoolConfigCommonNr.slTxPoolSelectedNormal[0];
    pool.haveSlResourcePoolConfigNr = true;
    pool.slResourcePoolId.id = 0;
    pool.slResourcePool = pools->CreatePool();
    return all;
}

// Gives each vehicle a radio that sends to kGroup and hears it, from a given time. Keep it until the simulation ends.
class Radios {
public:
    Radios(const Ptr<NrHelper>& nr, const NodeContainer& vehicles, const BandwidthPartInfoPtrVector& parts,
           double txPowerDbm, const Time& ready) {
        nr->SetEpcHelper(m_core);
        m_sidelink->SetEpcHelper(m_core);
        const NetDeviceContainer devices = Install(*nr, vehicles, parts, txPowerDbm);
        // Only the first call reaches the channel, whose streams differ in number with the fading. The second then
        // gives the radios the same streams under any fading.
        nr->AssignStreams(devices, 100);
        nr->AssignStreams(devices, 1'000'000);
        m_sidelink->AssignStreams(devices, 2'000'000);
        Join(vehicles, devices, ready);
    }

private:
    NetDeviceContainer Install(NrHelper& nr, const NodeContainer& vehicles, const BandwidthPartInfoPtrVector& parts,
                               double txPowerDbm) {
        nr.SetUeAntennaAttribute("NumRows", UintegerValue(1));
        nr.SetUeAntennaAttribute("NumColumns", UintegerValue(1));
        nr.SetUeAntennaAttribute("AntennaElement", PointerValue(CreateObject<IsotropicAntennaModel>()));
        nr.SetUePhyAttribute("TxPower", DoubleValue(txPowerDbm));
        nr.SetUePhyAttribute("NoiseFigure", DoubleValue(9));
        // Slots are chosen at random, with no sensing, so that the same messages collide under each kind of fading.
        nr.SetUeMacAttribute("EnableSensing", BooleanValue(false));
        nr.SetUeMacAttribute("T1", UintegerValue(2));
        nr.SetUeMacAttribute("T2", UintegerValue(90));
        nr.SetUeMacAttribute("ReservationPeriod", TimeValue(MilliSeconds(100)));
        nr.SetUeMacAttribute("ActivePoolId", UintegerValue(0));
        nr.SetBwpManagerTypeId(TypeId::LookupByName("ns3::NrSlBwpManagerUe"));
        NetDeviceContainer devices = nr.InstallUeDevice(vehicles, parts);
        for (uint32_t i = 0; i < devices.GetN(); ++i) {
            DynamicCast<NrUeNetDevice>(devices.Get(i))->UpdateConfig();
        }

        m_sidelink->SetSlErrorModel("ns3::NrEesmIrT1");
        m_sidelink->SetNrSlSchedulerTypeId(NrSlUeMacSchedulerSimple::GetTypeId());
        m_sidelink->SetUeSlSchedulerAttribute("FixNrSlMcs", BooleanValue(true));
        m_sidelink->SetUeSlSchedulerAttribute("InitialNrSlMcs", UintegerValue(14));
        m_sidelink->PrepareUeForSidelink(devices, {0});
        m_sidelink->InstallNrSlPreConfiguration(devices, Preconfiguration());
        return devices;
    }

    void Join(const NodeContainer& vehicles, const NetDeviceContainer& devices, const Time& ready) {
        InternetStackHelper().Install(vehicles);
        m_core->AssignUeIpv4Address(devices);
        for (uint32_t i = 0; i < vehicles.GetN(); ++i) {
            const auto routes = Ipv4StaticRoutingHelper().GetStaticRouting(vehicles.Get(i)->GetObject<Ipv4>());
            routes->SetDefaultRoute(m_core->GetUeDefaultGatewayAddress(), 1);
        }
        const uint32_t groupId = 255;
        m_sidelink->ActivateNrSlBearer(
            ready, devices,
            Create<LteSlTft>(LteSlTft::Direction::BIDIRECTIONAL, LteSlTft::CommType::GroupCast, kGroup, groupId));
    }

    Ptr<NrPointToPointEpcHelper> m_core = CreateObject<NrPointToPointEpcHelper>();
    Ptr<NrSlHelper> m_sidelink = CreateObject<NrSlHelper>();
};

}  // namespace sidelink

#endif
