// What the models say at the start about their channels.
#include <algorithm>
#include <iostream>
#include <sstream>

#include "../model/spectrum-signal.h"
#include "fixtures.h"
#include "ns3/three-gpp-spectrum-propagation-loss-model.h"

namespace v2vfade::test {
namespace {

// The types' names, without "ns3::".
const std::string kFlat = "CascadedFadingPropagationLossModel";
const std::string kSpectral = "CascadedFadingSpectrumPropagationLossModel";
const std::string kFriis = "FriisPropagationLossModel[Frequency=5.9e9]";
const std::string kFriisSpectrum = "FriisSpectrumPropagationLossModel";
const std::string kArrays = "ThreeGppSpectrumPropagationLossModel";

// A channel that applies these models in this order.
Ptr<SpectrumChannel> ChannelWith(const std::vector<std::string>& models) {
    const auto channel = CreateObject<MultiModelSpectrumChannel>();
    for (auto name = models.rbegin(); name != models.rend(); ++name) {
        ObjectFactory factory;
        std::istringstream text("ns3::" + *name);
        text >> factory;
        const Ptr<Object> model = factory.Create();
        if (const auto flat = DynamicCast<PropagationLossModel>(model)) {
            channel->AddPropagationLossModel(flat);
        } else if (const auto spectral = DynamicCast<SpectrumPropagationLossModel>(model)) {
            channel->AddSpectrumPropagationLossModel(spectral);
        } else {
            channel->AddPhasedArraySpectrumPropagationLossModel(
                DynamicCast<PhasedArraySpectrumPropagationLossModel>(model));
        }
    }
    return channel;
}

class WarningCase : public Case {
public:
    using Case::Case;

protected:
    // Runs the simulation, and expects one warning with these words, or no warning for no words.
    void ExpectFromRun(const std::string& words) {
        std::ostringstream captured;
        auto* const console = std::cerr.rdbuf(captured.rdbuf());
        Simulator::Run();
        std::cerr.rdbuf(console);
        Simulator::Destroy();
        const std::string said = captured.str();
        NS_TEST_EXPECT_MSG_NE(said.find(words), std::string::npos, "'" << words << "' in: " << said);
        NS_TEST_EXPECT_MSG_EQ(std::count(said.begin(), said.end(), '\n'), (words.empty() ? 0 : 1), said);
    }

    void Expect(const std::vector<std::string>& models, const std::string& words) {
        ChannelWith(models);
        ExpectFromRun(words);
    }
};

class Sound : public WarningCase {
public:
    Sound() : WarningCase("a sound channel gets no warning") {}

private:
    void DoRun() override {
        Expect({kFriis, kFlat}, "");
        Expect({kFlat, kFriis, "RangePropagationLossModel"}, "");
        Expect({"FixedRssLossModel", kFlat}, "");
        Expect({kFlat + "[PathLoss=ns3::LogDistancePropagationLossModel]"}, "");
        Expect({kFlat, kFriisSpectrum}, "");
        Expect({kFriis, kSpectral}, "");
        Expect({kSpectral, kFriisSpectrum}, "");
        Expect({kFriis, "NakagamiPropagationLossModel", kFlat + "[Model=none]"}, "");
    }
};

class Twice : public WarningCase {
public:
    Twice() : WarningCase("fading that is applied twice is named") {}

private:
    void DoRun() override {
        Expect({kFriis, "NakagamiPropagationLossModel", kFlat}, "twice, here and by ns3::Nakagami");
        Expect({kFriis, "JakesPropagationLossModel", kSpectral}, "twice, here and by ns3::Jakes");
        Expect({kFriis, kFlat + "[PathLoss=ns3::NakagamiPropagationLossModel]"}, "twice, here and by ns3::Nakagami");
        Expect({kFriis, kFlat, kArrays}, "twice, here and by ns3::" + kArrays);
        Expect({kFriis, kSpectral, kArrays}, "skips ns3::" + kArrays);
    }
};

class Lost : public WarningCase {
public:
    Lost() : WarningCase("a path loss that is missing, and a result that is discarded, are named") {}

private:
    void DoRun() override {
        Expect({kFlat}, "no path loss");
        Expect({"RangePropagationLossModel", kSpectral}, "no path loss");
        Expect({kFlat, "FixedRssLossModel"}, "added last first, so add this one before it");
        const auto flat = CreateObject<Flat>();
        flat->SetNext(CreateObject<FixedRssLossModel>());
        ExpectFromRun("discards its fading. Add this one after it");
        Expect({kFriis, kSpectral + "[Model=none|Multipath=urban-los]"}, "leave Multipath out");

        // Free space takes 88 dB over 100 m, unless this release drops all but the last spectrum model.
        const auto density = Create<SpectrumValue>(Create<SpectrumModel>(Bands{{5.89e9, 5.9e9, 5.91e9}}));
        *density = 1;
        const auto head = ChannelWith({kFriisSpectrum, kSpectral + "[Model=none]"})->GetSpectrumPropagationLossModel();
        const bool drops = Sum(*head->CalcRxPowerSpectralDensity(SignalOf(density), NodeAt(0), NodeAt(100))) > 1e-3;
        ExpectFromRun(drops ? "this ns-3 discards ns3::" + kFriisSpectrum : "");
    }
};

class Carrier : public WarningCase {
public:
    Carrier() : WarningCase("a carrier that is unlikely, or is not the path loss's or the signal's, is named") {}

private:
    void DoRun() override {
        Expect({kFriis, kFlat + "[Frequency=5.9]"}, "5.9 Hz, which is no likely carrier");
        Expect({"FriisPropagationLossModel", kFlat + "[Frequency=5.9e9]"},
               "that of ns3::FriisPropagationLossModel is 5.15e+09 Hz");

        const auto model = ChannelWith({kFriis, kSpectral + "[Frequency=5.9e9]"})->GetSpectrumPropagationLossModel();
        const auto signal = SignalOf(Create<SpectrumValue>(Create<SpectrumModel>(Bands{{2.11e9, 2.12e9, 2.13e9}})));
        for (const int second : {1, 2}) {
            Simulator::Schedule(Seconds(second),
                                [&] { model->CalcRxPowerSpectralDensity(signal, NodeAt(0), NodeAt(9)); });
        }
        ExpectFromRun("bands is 2.12e+09 Hz");
    }
};

class Shared : public WarningCase {
public:
    Shared() : WarningCase("one model on two channels needs one source of link states") {}

private:
    void DoRun() override {
        const auto model = CreateObject<Spectral>();
        for (int channel = 0; channel < 2; ++channel) {
            ChannelWith({"ThreeGppUmaPropagationLossModel[Frequency=5.9e9]"})->AddSpectrumPropagationLossModel(model);
        }
        ExpectFromRun("differ in their ChannelConditionModel");
    }
};

Suite<Sound, Twice, Lost, Carrier, Shared> g_warnings("v2vfade-warnings");

}  // namespace
}  // namespace v2vfade::test
