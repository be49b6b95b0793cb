// What the test suites share.
#ifndef V2VFADE_TEST_FIXTURES_H
#define V2VFADE_TEST_FIXTURES_H

#include <vector>

#include "ns3/cascaded-fading-propagation-loss-model.h"
#include "ns3/cascaded-fading-spectrum-propagation-loss-model.h"
#include "ns3/constant-position-mobility-model.h"
#include "ns3/double.h"
#include "ns3/multi-model-spectrum-channel.h"
#include "ns3/node.h"
#include "ns3/object-factory.h"
#include "ns3/pointer.h"
#include "ns3/simulator.h"
#include "ns3/string.h"
#include "ns3/test.h"

namespace v2vfade::test {

using namespace ns3;

using Flat = CascadedFadingPropagationLossModel;
using Spectral = CascadedFadingSpectrumPropagationLossModel;

// A test case that leaves an empty simulation to the next.
class Case : public TestCase {
public:
    explicit Case(const std::string& name) : TestCase(name) {}

private:
    void DoTeardown() override {
        Simulator::Destroy();
    }
};

template <typename... Cases>
class Suite : public TestSuite {
public:
    explicit Suite(const std::string& name) : TestSuite(name) {
        (AddTestCase(new Cases), ...);
    }
};

// One of our models on stream 1, so that all that are made here have the same seed.
template <typename Model, typename... Attributes>
Ptr<Model> Seeded(const Attributes&... attributes) {
    const auto model = CreateObjectWithAttributes<Model>(attributes...);
    model->AssignStreams(1);
    return model;
}

template <typename Mobility = ConstantPositionMobilityModel>
Ptr<Mobility> NodeAt(double x) {
    const auto mobility = CreateObject<Mobility>();
    mobility->SetPosition({x, 0, 1.5});
    CreateObject<Node>()->AggregateObject(mobility);
    return mobility;
}

// Calls visit for each of the 20,100 pairs of 201 nodes, whose links are independent. Returns that number.
template <typename Visit>
double ForManyLinks(Visit visit) {
    std::vector<Ptr<MobilityModel>> nodes;
    double links = 0;
    while (nodes.size() < 201) {
        const Ptr<MobilityModel> added = NodeAt(3.0 * static_cast<double>(nodes.size()));
        for (const auto& other : nodes) {
            visit(other, added);
            ++links;
        }
        nodes.push_back(added);
    }
    return links;
}

// Keeps what a Gain trace source said last.
struct Traced {
    explicit Traced(const Ptr<Object>& model) {
        model->TraceConnectWithoutContext("Gain", MakeCallback(&Traced::Note, this));
    }

    // NOLINTNEXTLINE(performance-unnecessary-value-param): the trace source fixes the signature.
    void Note(Ptr<const MobilityModel> from, Ptr<const MobilityModel> to, double db) {
        sender = from;
        receiver = to;
        gainDb = db;
    }

    Ptr<const MobilityModel> sender;
    Ptr<const MobilityModel> receiver;
    double gainDb = 1e3;
};

}  // namespace v2vfade::test

#endif
