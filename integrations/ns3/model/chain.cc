#include "chain.h"

#include <algorithm>

#include "ns3/channel-list.h"
#include "ns3/pointer.h"
#include "ns3/spectrum-channel.h"
#include "ns3/three-gpp-propagation-loss-model.h"

using namespace ns3;

namespace v2vfade {

#if __has_include("ns3/wraparound-model.h")
Ptr<SpectrumPropagationLossModel> NextOf(const SpectrumPropagationLossModel& model) {
    return model.GetNext();
}
#else
// Some releases before 3.46 have no GetNext. An explicit instantiation may name a private member, and so lends it out.
Ptr<SpectrumPropagationLossModel> Lent(const SpectrumPropagationLossModel& model);

template <auto next>
struct Lender {
    friend Ptr<SpectrumPropagationLossModel> Lent(const SpectrumPropagationLossModel& model) {
        return model.*next;
    }
};

template struct Lender<&SpectrumPropagationLossModel::m_next>;

Ptr<SpectrumPropagationLossModel> NextOf(const SpectrumPropagationLossModel& model) {
    return Lent(model);
}
#endif

namespace {

bool Holds(const Models& models, const Object& model) {
    return std::any_of(models.begin(), models.end(), [&](const auto& other) { return PeekPointer(other) == &model; });
}

Ptr<PropagationLossModel> LossAttribute(const Object& object, const std::string& name) {
    PointerValue value;
    return object.GetAttributeFailSafe(name, value) ? value.Get<PropagationLossModel>() : nullptr;
}

// Models that lead back to themselves are listed once.
void Append(Ptr<PropagationLossModel> model, Models& models) {
    for (; model && !Holds(models, *model); model = model->GetNext()) {
        const auto place = static_cast<std::ptrdiff_t>(models.size());
        models.emplace_back(model);
        if (IsA(*model, "ns3::CascadedFadingPropagationLossModel")) {
            Append(LossAttribute(*model, "PathLoss"), models);
            std::rotate(models.begin() + place, models.begin() + place + 1, models.end());
        }
    }
}

Chain ChainOf(const Ptr<Channel>& channel) {
    Chain chain;
    chain.channel = channel;
    Append(LossAttribute(*channel, "PropagationLossModel"), chain.flat);
    if (const auto spectrum = DynamicCast<SpectrumChannel>(channel)) {
        for (auto model = spectrum->GetSpectrumPropagationLossModel(); model && !Holds(chain.spectral, *model);
             model = NextOf(*model)) {
            chain.spectral.emplace_back(model);
        }
        chain.phasedArray = spectrum->GetPhasedArraySpectrumPropagationLossModel();
    }
    return chain;
}

}  // namespace

std::vector<Chain> ChainsOf(Object& model) {
    std::vector<Chain> chains;
    for (auto channel = ChannelList::Begin(); channel != ChannelList::End(); ++channel) {
        Chain chain = ChainOf(*channel);
        if (Holds(chain.flat, model) || Holds(chain.spectral, model)) {
            chains.push_back(std::move(chain));
        }
    }
    if (chains.empty()) {
        Append(dynamic_cast<PropagationLossModel*>(&model), chains.emplace_back().flat);
    }
    return chains;
}

Ptr<ChannelConditionModel> ConditionsOf(const Chain& chain) {
    for (const auto& model : chain.flat) {
        if (const auto pathLoss = DynamicCast<ThreeGppPropagationLossModel>(model)) {
            return pathLoss->GetChannelConditionModel();
        }
    }
    return nullptr;
}

bool IsOurs(const Object& object) {
    return IsA(object, "ns3::CascadedFadingPropagationLossModel") ||
           IsA(object, "ns3::CascadedFadingSpectrumPropagationLossModel");
}

bool IsA(const Object& object, const std::string& type) {
    TypeId id;
    return TypeId::LookupByNameFailSafe(type, &id) &&
           (object.GetInstanceTypeId() == id || object.GetInstanceTypeId().IsChildOf(id));
}

}  // namespace v2vfade
