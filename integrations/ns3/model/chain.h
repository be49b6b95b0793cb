// The loss models that share a channel with one of ours. Internal.
#ifndef V2VFADE_CHAIN_H
#define V2VFADE_CHAIN_H

#include <string>
#include <vector>

#include "ns3/channel-condition-model.h"
#include "ns3/channel.h"
#include "ns3/spectrum-propagation-loss-model.h"

namespace v2vfade {

using Models = std::vector<ns3::Ptr<ns3::Object>>;

// Each list is in the order in which ns-3 applies it. A wrapped path loss comes before the model that wraps it.
struct Chain {
    ns3::Ptr<ns3::Channel> channel;
    Models flat;
    Models spectral;
    ns3::Ptr<ns3::Object> phasedArray;
};

// The chain of each channel that holds the model. For a flat model on no channel, what it wraps and what follows it.
std::vector<Chain> ChainsOf(ns3::Object& model);

// The condition model of the chain's first 3GPP path loss, or null.
ns3::Ptr<ns3::ChannelConditionModel> ConditionsOf(const Chain& chain);

// The model that follows in a chain of spectrum models, or null.
ns3::Ptr<ns3::SpectrumPropagationLossModel> NextOf(const ns3::SpectrumPropagationLossModel& model);

// Whether an object is of one of our two models.
bool IsOurs(const ns3::Object& object);

// Whether an object is of the named type or of one derived from it. The type's module need not be linked.
bool IsA(const ns3::Object& object, const std::string& type);

}  // namespace v2vfade

#endif
