// How nodes and scatterers move the channel. Among still scatterers, Simulator B's gain depends on the distances
// travelled alone.
#include <cmath>

#include "fixtures.h"
#include "ns3/constant-acceleration-mobility-model.h"
#include "ns3/constant-velocity-mobility-model.h"

namespace v2vfade::test {
namespace {

using Gains = std::vector<std::complex<double>>;

// Runs the simulation, and takes the gain at each time between a node and a new one that stands.
Gains GainsAt(const Ptr<MobilityModel>& node, const std::vector<double>& seconds, const Ptr<Flat>& model = nullptr) {
    const auto fading =
        model ? model : Seeded<Flat>("Model", StringValue("cascaded-b"), "ScattererSpeed", DoubleValue(0));
    const auto other = NodeAt(500);
    Gains gains;
    for (const double time : seconds) {
        Simulator::Schedule(Seconds(time), [&] { gains.push_back(fading->GetGain(node, other)); });
    }
    Simulator::Run();
    Simulator::Destroy();
    return gains;
}

std::complex<double> GainAfter(double metres) {
    const auto node = NodeAt<ConstantVelocityMobilityModel>(0);
    node->SetVelocity({metres, 0, 0});
    return GainsAt(node, {1})[0];
}

class Curve : public Case {
public:
    Curve() : Case("a node that accelerates travels the length of its curve") {}

private:
    void DoRun() override {
        const auto node = NodeAt<ConstantAccelerationMobilityModel>(0);
        node->SetVelocityAndAcceleration({10, 0, 0}, {0, 5, 0});
        Simulator::Schedule(Seconds(2), [node] { node->SetVelocityAndAcceleration({6, 0, 0}, {-2, 0, 0}); });
        const Gains gains = GainsAt(node, {2, 7});
        // The parabola y = x^2 / 40 from x = 0 to 20. Then 9 m to a halt, and 4 m back.
        const double parabola = 10 * (std::sqrt(2) + std::asinh(1));
        NS_TEST_EXPECT_MSG_LT(std::abs(gains[0] - GainAfter(parabola)), 1e-9, "on the parabola");
        NS_TEST_EXPECT_MSG_LT(std::abs(gains[1] - GainAfter(parabola + 13)), 1e-9, "after turning back");
    }
};

class SingleMove : public Case {
public:
    SingleMove() : Case("a parked node that is put elsewhere stands there, and drives only if more steps follow") {}

private:
    void DoRun() override {
        const auto node = NodeAt(0);
        Simulator::Schedule(Seconds(3), [node] { node->SetPosition({30, 0, 1.5}); });
        Simulator::Schedule(Seconds(6), [node] { node->SetPosition({60, 0, 1.5}); });
        const Gains gains = GainsAt(node, {3.5, 5.5, 7});
        NS_TEST_EXPECT_MSG_EQ(gains[0], gains[1], "parked");
        NS_TEST_EXPECT_MSG_LT(std::abs(gains[1] - GainAfter(30)), 1e-9, "the move counts as travelled");
        NS_TEST_EXPECT_MSG_LT(std::abs(gains[2] - GainAfter(70)), 1e-9, "at 10 m/s after the second step");
    }
};

class Scatterers : public Case {
public:
    Scatterers() : Case("ScattererSpeed is the provider's scatterer-speed, and is 1 m/s by default") {}

private:
    void DoRun() override {
        const auto parked = [](const std::string& name, const auto& value) {
            return GainsAt(NodeAt(0), {1, 2}, Seeded<Flat>(name, value));
        };
        const Gains still = parked("ScattererSpeed", DoubleValue(0));
        const Gains moving = parked("ScattererSpeed", DoubleValue(5));
        NS_TEST_EXPECT_MSG_EQ(still[0], still[1], "at 0");
        NS_TEST_EXPECT_MSG_NE(moving[0], moving[1], "at 5 m/s");
        NS_TEST_EXPECT_MSG_EQ(moving[1], parked("Parameters", StringValue("scatterer-speed=18 km/h"))[1], "the unit");
        const Gains unset = GainsAt(NodeAt(0), {1, 2}, Seeded<Flat>());
        NS_TEST_EXPECT_MSG_EQ(unset[1], parked("ScattererSpeed", DoubleValue(1))[1], "the default");
    }
};

Suite<Curve, SingleMove, Scatterers> g_motion("v2vfade-motion");

}  // namespace
}  // namespace v2vfade::test
