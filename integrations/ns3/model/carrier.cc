#include "carrier.h"

#include "ns3/double.h"
#include "ns3/net-device.h"
#include "ns3/node-list.h"
#include "ns3/node.h"
#include "ns3/pointer.h"
#include "ns3/uinteger.h"

using namespace ns3;

namespace v2vfade {
namespace {

// Through attributes, so that the wifi module need not be linked.
Ptr<Object> WifiRadioOn(const Ptr<Channel>& channel, const NetDevice& device) {
    PointerValue value;
    if (!IsA(device, "ns3::WifiNetDevice") || !device.GetAttributeFailSafe("Phy", value) || !value.GetObject()) {
        return nullptr;
    }
    const Ptr<Object> radio = value.GetObject();
    // A device with several links aborts if it is asked for its channel. Its radios can be asked since those came.
    const auto own = radio->GetAttributeFailSafe("Channel", value) ? value.Get<Channel>() : device.GetChannel();
    return own == channel ? radio : nullptr;
}

}  // namespace

// A spectrum channel does not list a radio until that has started, so this goes through the nodes.
std::vector<Carrier> CarriersOfRadios(const Chain& chain) {
    std::vector<Carrier> carriers;
    for (auto node = NodeList::Begin(); chain.channel && node != NodeList::End(); ++node) {
        for (uint32_t i = 0; i < (*node)->GetNDevices(); ++i) {
            const auto radio = WifiRadioOn(chain.channel, *(*node)->GetDevice(i));
            UintegerValue megahertz;
            if (radio && radio->GetAttributeFailSafe("Frequency", megahertz)) {
                carriers.push_back({radio->GetInstanceTypeId().GetName(), 1e6 * static_cast<double>(megahertz.Get())});
            }
        }
    }
    return carriers;
}

std::vector<Carrier> CarriersOfPathLosses(const Chain& chain) {
    std::vector<Carrier> carriers;
    for (const auto& model : chain.flat) {
        DoubleValue frequency;
        if (!IsOurs(*model) && model->GetAttributeFailSafe("Frequency", frequency)) {
            carriers.push_back({model->GetInstanceTypeId().GetName(), frequency.Get()});
        }
    }
    return carriers;
}

double LikelyCarrierHz(const std::vector<Chain>& chains, std::optional<double> signalHz) {
    for (const Chain& chain : chains) {
        if (const auto radios = CarriersOfRadios(chain); !radios.empty()) {
            return radios.front().hertz;
        }
    }
    if (signalHz) {
        return *signalHz;
    }
    for (const Chain& chain : chains) {
        if (const auto pathLosses = CarriersOfPathLosses(chain); !pathLosses.empty()) {
            return pathLosses.front().hertz;
        }
    }
    return 5.9e9;
}

}  // namespace v2vfade
