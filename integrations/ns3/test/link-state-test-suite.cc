// The flat model's link states, wrapped path loss, attributes and trace source.
#include <algorithm>
#include <cmath>

#include "fixtures.h"
#include "ns3/boolean.h"
#include "ns3/three-gpp-v2v-propagation-loss-model.h"

namespace v2vfade::test {
namespace {

Ptr<PropagationLossModel> Urban(const Ptr<ChannelConditionModel>& conditions) {
    return CreateObjectWithAttributes<ThreeGppV2vUrbanPropagationLossModel>(
        "Frequency", DoubleValue(5.9e9), "ShadowingEnabled", BooleanValue(false), "ChannelConditionModel",
        PointerValue(conditions));
}

class DeepFades : public Case {
public:
    DeepFades() : Case("after TR 37.885's path loss, each link state has its own share of gains under -10 dB") {}

private:
    // The closed form of Simulator D at K = 3, 1 and 0, from SciPy.
    void DoRun() override {
        Check(CreateObject<AlwaysLosChannelConditionModel>(), 0.019823);
        Check(CreateObject<NeverLosVehicleChannelConditionModel>(), 0.050268);
        Check(CreateObject<NeverLosChannelConditionModel>(), 0.233433);
    }

    void Check(const Ptr<ChannelConditionModel>& conditions, double theory) {
        const auto fading = Seeded<Flat>();
        const auto pathLoss = Urban(conditions);
        pathLoss->SetNext(fading);
        CreateObject<MultiModelSpectrumChannel>()->AddPropagationLossModel(pathLoss);
        Traced traced(fading);
        double deep = 0;
        const double links = ForManyLinks([&](const auto& a, const auto& b) {
            pathLoss->CalcRxPower(0, a, b);
            deep += traced.gainDb < -10 ? 1 : 0;
        });
        // Four standard errors, and 1/32 of the share for each ring's having only 16 sinusoids.
        const double tolerance = std::min(0.02, 4 * std::sqrt(theory * (1 - theory) / links) + theory / 16);
        NS_TEST_EXPECT_MSG_EQ_TOL(deep / links, theory, tolerance, conditions->GetInstanceTypeId().GetName());
    }
};

class StateSources : public Case {
public:
    StateSources() : Case("the state comes from the attribute, or else from a wrapped or a following path loss") {}

private:
    void DoRun() override {
        const auto a = NodeAt(0);
        const auto b = NodeAt(100);
        const auto building = CreateObject<NeverLosChannelConditionModel>();
        const PointerValue vehicle(CreateObject<NeverLosVehicleChannelConditionModel>());
        const auto withK = [&](double k) { return Seeded<Flat>("K", DoubleValue(k))->GetGain(a, b); };
        NS_TEST_EXPECT_MSG_EQ(Seeded<Flat>()->GetGain(a, b), withK(3), "with no condition model");
        NS_TEST_EXPECT_MSG_EQ(Seeded<Flat>("ChannelConditionModel", vehicle)->GetGain(a, b), withK(1), "the attribute");
        const auto wrapper = Seeded<Flat>("PathLoss", PointerValue(Urban(building)));
        NS_TEST_EXPECT_MSG_EQ(wrapper->GetGain(a, b), withK(0), "wrapped");
        wrapper->SetAttribute("ChannelConditionModel", vehicle);
        NS_TEST_EXPECT_MSG_EQ(wrapper->GetGain(a, b), withK(1), "the attribute comes first");
        const auto head = Seeded<Flat>();
        head->SetNext(Urban(building));
        NS_TEST_EXPECT_MSG_EQ(head->GetGain(a, b), withK(0), "following");
    }
};

class Wrapping : public Case {
public:
    Wrapping() : Case("a wrapped path loss is applied, and gets a later frequency and the streams") {}

private:
    void DoRun() override {
        const auto a = NodeAt(0);
        const auto b = NodeAt(1000);
        const auto model = Seeded<Flat>("PathLoss", StringValue("ns3::FriisPropagationLossModel[Frequency=2e9]"));
        Traced traced(model);
        // Free space over 1 km: 20 lg(4 pi d f / c).
        double dbm = model->CalcRxPower(23, a, b);
        NS_TEST_EXPECT_MSG_EQ_TOL(dbm - traced.gainDb, 23 - 98.4684, 1e-4, "at its own 2 GHz");
        model->SetAttribute("Frequency", DoubleValue(5.9e9));
        dbm = model->CalcRxPower(23, a, b);
        NS_TEST_EXPECT_MSG_EQ_TOL(dbm - traced.gainDb, 23 - 107.8648, 1e-4, "at 5.9 GHz");
        NS_TEST_EXPECT_MSG_EQ_TOL(traced.gainDb, 20 * std::log10(std::abs(model->GetGain(a, b))), 1e-12, "the trace");
        NS_TEST_EXPECT_MSG_EQ((traced.sender == a && traced.receiver == b), true, "the trace's ends");

        model->SetAttribute("PathLoss", StringValue("ns3::RandomPropagationLossModel"));
        NS_TEST_EXPECT_MSG_EQ(model->AssignStreams(1), 2, "one stream each");
    }
};

class UnsetK : public Case {
public:
    UnsetK() : Case("a K that is not set is written and read as 'default'") {}

private:
    void DoRun() override {
        TypeId::AttributeInformation k;
        Flat::GetTypeId().LookupAttributeByName("K", &k);
        NS_TEST_EXPECT_MSG_EQ(k.initialValue->SerializeToString(k.checker), "default", "in --PrintAttributes");
        const auto model = Seeded<Flat>("K", StringValue("1.5"));
        StringValue text;
        model->GetAttribute("K", text);
        NS_TEST_EXPECT_MSG_EQ(std::stod(text.Get()), 1.5, "a number");
        model->SetAttribute("K", StringValue("default"));
        model->GetAttribute("K", text);
        NS_TEST_EXPECT_MSG_EQ(text.Get(), "default", "unset again");
    }
};

Suite<DeepFades, StateSources, Wrapping, UnsetK> g_linkStates("v2vfade-link-states");

}  // namespace
}  // namespace v2vfade::test
