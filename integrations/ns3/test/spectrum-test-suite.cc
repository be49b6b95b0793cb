// The spectrum model's power, correlation between bands, link states and trace source.
#include <cmath>

#include "../model/spectrum-signal.h"
#include "fixtures.h"
#include "ns3/friis-spectrum-propagation-loss.h"

namespace v2vfade::test {
namespace {

// Bands of equal width whose centres are so far from 5.9 GHz, each with a density of 1.
Ptr<SpectrumValue> Density(const std::vector<double>& offsetsHz) {
    Bands bands;
    for (const double offset : offsetsHz) {
        bands.push_back({5.9e9 + offset - 1e3, 5.9e9 + offset, 5.9e9 + offset + 1e3});
    }
    const auto density = Create<SpectrumValue>(Create<SpectrumModel>(bands));
    *density = 1;
    return density;
}

class Moments : public Case {
public:
    Moments() : Case("each band has unit mean power, and two bands have the profile's correlation") {}

private:
    // Under B, E|h|^4 = (2 - 1/16)^2 p^2 for a tap of power p. For independent taps, the mean product of two bands'
    // gains is then 1 + |sum of p exp(-j 2 pi df delay)|^2 + ((2 - 1/16)^2 - 2) sum of p^2.
    static double MeanProduct(double apartHz) {
        const double delays[] = {0, 200e-9, 433e-9, 700e-9};
        const double decibels[] = {0, -2, -5, -7};
        double total = 0;
        double squares = 0;
        std::complex<double> correlation;
        for (int tap = 0; tap < 4; ++tap) {
            const double power = std::pow(10, decibels[tap] / 10);
            total += power;
            squares += power * power;
            correlation += std::polar(power, -2 * M_PI * apartHz * delays[tap]);
        }
        return 1 + (std::norm(correlation) + (std::pow(2 - 1.0 / 16, 2) - 2) * squares) / (total * total);
    }

    struct Mean {
        void Add(double value) {
            sum += value;
            squares += value * value;
        }

        double sum = 0;
        double squares = 0;
    };

    void Expect(const Mean& mean, double count, double theory, double offsetHz) {
        const double error = std::sqrt((mean.squares / count - std::pow(mean.sum / count, 2)) / count);
        NS_TEST_EXPECT_MSG_EQ_TOL(mean.sum / count, theory, 4 * error, "four standard errors at " << offsetHz << " Hz");
    }

    void DoRun() override {
        const std::vector<double> offsets = {0, 0.3e6, 0.6e6, 1e6, 2e6, 4.5e6};
        const auto signal = SignalOf(Density(offsets));
        const auto model =
            Seeded<Spectral>("Model", StringValue("cascaded-b"), "Multipath", StringValue("highway-nlos"));
        std::vector<Mean> powers(offsets.size());
        std::vector<Mean> products(offsets.size());
        const double links = ForManyLinks([&](const auto& a, const auto& b) {
            const SpectrumValue gains = *model->CalcRxPowerSpectralDensity(signal, a, b);
            for (size_t band = 0; band < offsets.size(); ++band) {
                powers[band].Add(gains[band]);
                products[band].Add(gains[0] * gains[band]);
            }
        });
        for (size_t band = 0; band < offsets.size(); ++band) {
            Expect(powers[band], links, 1, offsets[band]);
            Expect(products[band], links, MeanProduct(offsets[band]), offsets[band]);
        }
    }
};

class OneTap : public Case {
public:
    OneTap() : Case("by default every band has the flat model's gain, in each link state and both directions") {}

private:
    void DoRun() override {
        const auto a = NodeAt(0);
        const auto b = NodeAt(100);
        for (const std::string state : {"AlwaysLos", "NeverLosVehicle", "NeverLos"}) {
            const StringValue conditions("ns3::" + state + "ChannelConditionModel");
            const double flat = std::norm(Seeded<Flat>("ChannelConditionModel", conditions)->GetGain(a, b));
            const auto model = Seeded<Spectral>("ChannelConditionModel", conditions, "Frequency", DoubleValue(5.9e9));
            const auto gains = model->CalcRxPowerSpectralDensity(SignalOf(Density({-4e6, 3e6})), b, a);
            NS_TEST_EXPECT_MSG_EQ_TOL((*gains)[0], flat, 1e-12, state);
            NS_TEST_EXPECT_MSG_EQ_TOL((*gains)[1], flat, 1e-12, state);
        }
    }
};

class TwoEchoes : public Case {
public:
    TwoEchoes() : Case("two fixed taps make a comb, for any bands and after a change; the trace weighs the bands") {}

private:
    // Two equal taps in phase give 1 + cos(2 pi df delay).
    void DoRun() override {
        const auto a = NodeAt(0);
        const auto b = NodeAt(100);
        const auto echoAt = [](const std::string& delay) {
            return StringValue("[{delay: 0 ns, power: 0 dB}, {delay: " + delay + ", power: 0 dB}]");
        };
        const auto model = Seeded<Spectral>("Model", StringValue("none"), "Multipath", echoAt("250 ns"), "Frequency",
                                            DoubleValue(5.9e9));
        Traced traced(model);
        const auto sent = Density({0, 1e6, 2e6});
        (*sent)[0] = 3;
        const auto received = model->CalcRxPowerSpectralDensity(SignalOf(sent), a, b);
        NS_TEST_EXPECT_MSG_EQ_TOL((*received)[0], 6, 1e-9, "the peak");
        NS_TEST_EXPECT_MSG_EQ_TOL((*received)[2], 0, 1e-9, "the notch");
        NS_TEST_EXPECT_MSG_EQ((*sent)[0], 3, "the sender's density is left alone");
        NS_TEST_EXPECT_MSG_EQ_TOL(traced.gainDb, 10 * std::log10(7.0 / 5), 1e-9, "the trace");
        NS_TEST_EXPECT_MSG_EQ_TOL((*model->CalcRxPowerSpectralDensity(SignalOf(Density({-1e6})), a, b))[0], 1, 1e-9,
                                  "other bands");
        model->SetAttribute("Multipath", echoAt("500 ns"));
        NS_TEST_EXPECT_MSG_EQ_TOL((*model->CalcRxPowerSpectralDensity(SignalOf(sent), a, b))[2], 2, 1e-9,
                                  "a new delay");
    }
};

class AfterOthers : public Case {
public:
    AfterOthers() : Case("added after a spectrum path loss, it fades that model's result") {}

private:
    void DoRun() override {
        const auto a = NodeAt(0);
        const auto b = NodeAt(1000);
        const auto channel = CreateObject<MultiModelSpectrumChannel>();
        channel->AddSpectrumPropagationLossModel(CreateObject<FriisSpectrumPropagationLossModel>());
        const auto model = Seeded<Spectral>();
        channel->AddSpectrumPropagationLossModel(model);
        Traced traced(model);
        const double fadingDb = 10 * std::log10(std::norm(Seeded<Flat>()->GetGain(a, b)));
        for (const char* signal : {"the first signal", "the second"}) {
            const auto received =
                channel->GetSpectrumPropagationLossModel()->CalcRxPowerSpectralDensity(SignalOf(Density({0})), a, b);
            // Free space over 1 km, with ns-3's speed of light of 3e8 m/s: 20 lg(4 pi d f / c).
            NS_TEST_EXPECT_MSG_EQ_TOL(10 * std::log10((*received)[0]), fadingDb - 107.8588, 1e-3, signal);
            NS_TEST_EXPECT_MSG_EQ_TOL(traced.gainDb, fadingDb, 1e-9, "the trace is the fading alone");
        }
    }
};

class DefaultCarrier : public Case {
public:
    DefaultCarrier() : Case("with no Frequency and no radio, the carrier is the signal's, or else the path loss's") {}

private:
    void DoRun() override {
        const auto a = NodeAt(0);
        const auto b = NodeAt(100);
        const auto at2Ghz = Seeded<Flat>("Frequency", DoubleValue(2e9))->GetGain(a, b);
        const auto received = Seeded<Spectral>()->CalcRxPowerSpectralDensity(SignalOf(Density({-3.9e9})), a, b);
        NS_TEST_EXPECT_MSG_EQ_TOL((*received)[0], std::norm(at2Ghz), 1e-12, "the signal's");
        const StringValue friis("ns3::FriisPropagationLossModel[Frequency=2e9]");
        NS_TEST_EXPECT_MSG_EQ(Seeded<Flat>("PathLoss", friis)->GetGain(a, b), at2Ghz, "the path loss's");
    }
};

Suite<Moments, OneTap, TwoEchoes, AfterOthers, DefaultCarrier> g_spectrum("v2vfade-spectrum");

}  // namespace
}  // namespace v2vfade::test
