#include "warnings.h"

#include <algorithm>
#include <cmath>
#include <sstream>

#include "carrier.h"
#include "chain.h"
#include "ns3/constant-spectrum-propagation-loss.h"
#include "ns3/double.h"
#include "ns3/object-factory.h"
#include "ns3/spectrum-channel.h"
#include "ns3/string.h"
#include "spectrum-signal.h"

using namespace ns3;

namespace v2vfade {
namespace {

using Sentences = std::set<std::string>;

std::string NameOf(const Ptr<Object>& model) {
    return model->GetInstanceTypeId().GetName();
}

std::string Hertz(double frequency) {
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text << frequency << " Hz";
    return text.str();
}

bool Fades(const Object& model) {
    if (IsOurs(model)) {
        StringValue name;
        model.GetAttribute("Model", name);
        return name.Get() != "none";
    }
    return IsA(model, "ns3::NakagamiPropagationLossModel") || IsA(model, "ns3::JakesPropagationLossModel") ||
           IsA(model, "ns3::TraceFadingLossModel");
}

// A model that we do not know is taken to be a path loss.
bool IsPathLoss(const Ptr<Object>& model) {
    return !IsOurs(*model) && !Fades(*model) && !IsA(*model, "ns3::RandomPropagationLossModel") &&
           !IsA(*model, "ns3::RangePropagationLossModel");
}

// From 3.37 to 3.48 at least, each spectrum model of a chain is given the sender's spectrum, and the last one's result
// is used. Try it, so that a release that chains them properly gets no warning.
bool OnlyTheLastSpectrumModelCounts() {
    const auto first = CreateObjectWithAttributes<ConstantSpectrumPropagationLossModel>("Loss", DoubleValue(10));
    first->SetNext(CreateObjectWithAttributes<ConstantSpectrumPropagationLossModel>("Loss", DoubleValue(0)));
    const auto density = Create<SpectrumValue>(Create<SpectrumModel>(Bands{{1, 2, 3}}));
    *density = 1;
    return Sum(*first->CalcRxPowerSpectralDensity(SignalOf(density), nullptr, nullptr)) > 0.5;
}

void CheckFadingAndPathLoss(const Object& ours, const Chain& chain, Sentences& sentences) {
    Models all = chain.flat;
    all.insert(all.end(), chain.spectral.begin(), chain.spectral.end());
    const auto twice = [&](const Ptr<Object>& other) {
        if (Fades(ours)) {
            sentences.insert("fading is applied twice, here and by " + NameOf(other) + ". Remove one of them");
        }
    };
    for (const auto& other : all) {
        if (PeekPointer(other) != &ours && Fades(*other)) {
            twice(other);
        }
    }
    if (chain.phasedArray && chain.spectral.empty()) {
        twice(chain.phasedArray);
    } else if (chain.phasedArray) {
        sentences.insert("ns-3 skips " + NameOf(chain.phasedArray) +
                         ", and with it the gain of the antenna arrays, on a channel that has a spectrum model. "
                         "Leave it out; in NR, that is INIT_FADING");
    }
    if (chain.channel && std::none_of(all.begin(), all.end(), IsPathLoss)) {
        sentences.insert(
            "the channel has no path loss, so the mean power is the same at every distance. Add one, or give one as "
            "the PathLoss of ns3::CascadedFadingPropagationLossModel");
    }
}

void CheckOrder(const Object& ours, const Chain& chain, Sentences& sentences) {
    bool afterOurs = false;
    for (const auto& model : chain.flat) {
        if (afterOurs && IsA(*model, "ns3::FixedRssLossModel")) {
            sentences.insert(
                NameOf(model) + " comes after this model, and discards its fading. " +
                (DynamicCast<SpectrumChannel>(chain.channel)
                     ? "A spectrum channel applies the model that was added last first, so add this one before it"
                     : "Add this one after it"));
        }
        afterOurs = afterOurs || PeekPointer(model) == &ours;
    }
    if (IsA(ours, "ns3::SpectrumPropagationLossModel") && chain.spectral.size() > 1 &&
        PeekPointer(chain.spectral.front()) != &ours && OnlyTheLastSpectrumModelCounts()) {
        sentences.insert("this ns-3 discards " + NameOf(chain.spectral.front()) +
                         ", which was added after this model. Add this one last");
    }
}

void CheckCarrier(double carrierHz, const Chain& chain, Sentences& sentences) {
    if (carrierHz < 1e8 || carrierHz > 3e11) {
        sentences.insert("Frequency is " + Hertz(carrierHz) + ", which is no likely carrier. For 5.9 GHz, write 5.9e9");
        return;
    }
    for (const auto& carriers : {CarriersOfRadios(chain), CarriersOfPathLosses(chain)}) {
        for (const Carrier& other : carriers) {
            if (const auto sentence = CarrierWarning(carrierHz, "that of " + other.source, other.hertz)) {
                sentences.insert(*sentence);
            }
        }
    }
}

// VaN3Twin's PropagationLossModel includes the helper's header.
bool SionnaIsOn() {
#if __has_include("ns3/sionna-connection-handler.h")
    return SionnaHelper::GetInstance().GetSionna();
#else
    return false;
#endif
}

}  // namespace

std::set<std::string> Warnings(Object& model, const Settings& settings, double carrierHz) {
    Sentences sentences;
    const std::vector<Chain> chains = ChainsOf(model);
    for (const Chain& chain : chains) {
        CheckFadingAndPathLoss(model, chain, sentences);
        CheckOrder(model, chain, sentences);
        CheckCarrier(carrierHz, chain, sentences);
        if (!settings.conditions && ConditionsOf(chain) != ConditionsOf(chains.front())) {
            sentences.insert(
                "this model is on several channels, whose path losses differ in their ChannelConditionModel. Give them "
                "all the same one");
        }
    }
    if (!Fades(model) && !settings.multipath.empty() && settings.multipath != "flat") {
        sentences.insert(
            "under the model none, the taps of Multipath are constant and add up to a fixed gain in each band. For a "
            "run with no fading, leave Multipath out");
    }
    if (SionnaIsOn() && IsA(model, "ns3::PropagationLossModel")) {
        sentences.insert(
            "Sionna is on, and VaN3Twin puts its loss in the place of every loss model. So there is no fading, and "
            "each model in the chain adds the path loss again. Remove this model");
    }
    return sentences;
}

std::optional<std::string> CarrierWarning(double carrierHz, const std::string& source, double sourceHz) {
    if (std::abs(carrierHz - sourceHz) <= 0.1 * sourceHz) {
        return std::nullopt;
    }
    return "Frequency is " + Hertz(carrierHz) + ", but " + source + " is " + Hertz(sourceHz) +
           ". Both should be the carrier, which sets how fast a link fades";
}

}  // namespace v2vfade
