#include "ns3/cascaded-fading-spectrum-propagation-loss-model.h"

#include <array>
#include <cmath>
#include <map>
#include <vector>

#include "attributes.h"
#include "chain.h"
#include "links.h"
#include "ns3/string.h"
#include "spectrum-signal.h"
#include "warnings.h"

namespace ns3 {
namespace {

constexpr const char* kName = "ns3::CascadedFadingSpectrumPropagationLossModel";

// Bands go four at a time, so that the compiler uses vectors. A spectrum then takes an eighth less time.
constexpr size_t kGroup = 4;

struct ComplexGroup {
    std::array<double, kGroup> re{};
    std::array<double, kGroup> im{};
};

// exp(-j 2 pi (f - carrier) delay), for each group of bands and then each tap.
using Phasors = std::vector<ComplexGroup>;

double CentreHz(const SpectrumModel& bands) {
    return (bands.Begin()->fl + std::prev(bands.End())->fh) / 2;
}

Phasors PhasorsOf(const SpectrumModel& model, const v2vfade_multipath* channel, double carrierHz) {
    const Bands bands(model.Begin(), model.End());
    const size_t taps = v2vfade_multipath_taps(channel);
    Phasors phasors((bands.size() + kGroup - 1) / kGroup * taps);
    for (size_t band = 0; band < bands.size(); ++band) {
        for (size_t tap = 0; tap < taps; ++tap) {
            const double angle = -2 * M_PI * (bands[band].fc - carrierHz) * v2vfade_multipath_delay_s(channel, tap);
            ComplexGroup& phasor = phasors[band / kGroup * taps + tap];
            phasor.re[band % kGroup] = std::cos(angle);
            phasor.im[band % kGroup] = std::sin(angle);
        }
    }
    return phasors;
}

void Fade(SpectrumValue& density, const Phasors& phasors, const double* gains, size_t taps) {
    auto phasor = phasors.begin();
    for (auto band = density.ValuesBegin(), end = density.ValuesEnd(); band != end;) {
        ComplexGroup sum;
        for (size_t tap = 0; tap < taps; ++tap, ++phasor) {
            const double re = gains[2 * tap];
            const double im = gains[2 * tap + 1];
            for (size_t i = 0; i < kGroup; ++i) {
                sum.re[i] += re * phasor->re[i] - im * phasor->im[i];
                sum.im[i] += re * phasor->im[i] + im * phasor->re[i];
            }
        }
        for (size_t i = 0; i < kGroup && band != end; ++i, ++band) {
            *band *= sum.re[i] * sum.re[i] + sum.im[i] * sum.im[i];
        }
    }
}

}  // namespace

struct CascadedFadingSpectrumPropagationLossModel::State {
    explicit State(Object& owner) : links(owner, kName) {}

    void Open() {
        const v2vfade::Settings& settings = links.settings;
        const std::string parameters = links.Prepare(firstSignalHz);
        channel.reset(v2vfade_multipath_open(settings.model.c_str(), parameters.c_str(), settings.classPath.c_str(),
                                             links.CarrierHz(), links.Seed(), settings.multipath.c_str()));
        if (!channel) {
            links.Stop(v2vfade_error());
        }
        phasors.clear();
    }

    const Phasors& PhasorsFor(const SpectrumValue& density) {
        const auto [entry, isNew] = phasors.try_emplace(density.GetSpectrumModelUid());
        if (isNew && density.GetValuesN() > 0) {
            const SpectrumModel& bands = *density.GetSpectrumModel();
            entry->second = PhasorsOf(bands, channel.get(), links.CarrierHz());
            if (const auto sentence =
                    v2vfade::CarrierWarning(links.CarrierHz(), "the centre of a signal's bands", CentreHz(bands))) {
                links.Warn(*sentence);
            }
        }
        return entry->second;
    }

    v2vfade::Links links;
    std::unique_ptr<v2vfade_multipath, decltype(&v2vfade_multipath_close)> channel{nullptr, v2vfade_multipath_close};
    std::map<SpectrumModelUid_t, Phasors> phasors;
    std::optional<double> firstSignalHz;
    Ptr<SpectrumPropagationLossModel> earlier;  // the models that the channel had before this one
};

NS_OBJECT_ENSURE_REGISTERED(CascadedFadingSpectrumPropagationLossModel);

TypeId CascadedFadingSpectrumPropagationLossModel::GetTypeId() {
    using Self = CascadedFadingSpectrumPropagationLossModel;
    const v2vfade::LinksOf linksOf = [](const ObjectBase& model) -> v2vfade::Links& {
        return dynamic_cast<const Self&>(model).m_state->links;
    };
    static const TypeId id =
        v2vfade::WithSharedAttributes(TypeId(kName).SetParent<SpectrumPropagationLossModel>(), linksOf)
            .SetGroupName("Spectrum")
            .AddConstructor<Self>()
            .AddAttribute("Multipath",
                          "The delay profile: flat, a name such as highway-los or measured-urban, or "
                          "a list such as '[{delay: 0 ns, power: 0 dB}, {delay: 250 ns, power: -6 dB}]'.",
                          StringValue("flat"), v2vfade::Access<StringValue>(linksOf, &v2vfade::Settings::multipath),
                          MakeStringChecker())
            .AddTraceSource("Gain", "The sender, the receiver, and the fading of a signal's total power in dB.",
                            MakeTraceSourceAccessor(&Self::m_gainTrace),
                            "ns3::CascadedFadingPropagationLossModel::GainTracedCallback");
    return id;
}

CascadedFadingSpectrumPropagationLossModel::CascadedFadingSpectrumPropagationLossModel()
    : m_state(std::make_unique<State>(*this)) {}

CascadedFadingSpectrumPropagationLossModel::~CascadedFadingSpectrumPropagationLossModel() = default;

void CascadedFadingSpectrumPropagationLossModel::NotifyConstructionCompleted() {
    SpectrumPropagationLossModel::NotifyConstructionCompleted();
    m_state->links.ScheduleStart([this] { m_state->Open(); });
}

void CascadedFadingSpectrumPropagationLossModel::DoDispose() {
    m_state->channel.reset();
    m_state->earlier = nullptr;
    m_state->links.Dispose();
    SpectrumPropagationLossModel::DoDispose();
}

int64_t CascadedFadingSpectrumPropagationLossModel::GetChannelSeed() const {
    return m_state->links.Seed();
}

int64_t CascadedFadingSpectrumPropagationLossModel::DoAssignStreams(int64_t stream) {
    m_state->links.SetStream(stream);
    return 1;
}

Ptr<SpectrumValue> CascadedFadingSpectrumPropagationLossModel::DoCalcRxPowerSpectralDensity(
    v2vfade::Signal signal, Ptr<const MobilityModel> a, Ptr<const MobilityModel> b) const {
    // ns-3 would go on to the next model, and return its result in the place of ours. So apply that one from here.
    if (const auto next = v2vfade::NextOf(*this)) {
        m_state->earlier = next;
        const_cast<CascadedFadingSpectrumPropagationLossModel*>(this)->SetNext(nullptr);
    }
    const Ptr<const SpectrumValue> unfaded =
        m_state->earlier ? m_state->earlier->CalcRxPowerSpectralDensity(signal, a, b) : nullptr;
    const SpectrumValue& sent = unfaded ? *unfaded : v2vfade::DensityOf(*signal);
    if (!m_state->firstSignalHz && sent.GetValuesN() > 0) {
        m_state->firstSignalHz = CentreHz(*sent.GetSpectrumModel());
    }
    if (m_state->links.IsStale()) {
        m_state->Open();
    }
    // To follow a mobility model is to connect to its trace source, which ns-3 counts as a change.
    v2vfade::Links::Link link;
    m_state->links.Describe(const_cast<MobilityModel&>(*a), const_cast<MobilityModel&>(*b), link);
    double gains[2 * V2VFADE_MOST_TAPS];
    if (v2vfade_multipath_gains(m_state->channel.get(), &link.query, link.behindVehicle, gains) != 0) {
        m_state->links.Stop(v2vfade_error());
    }
    auto received = Create<SpectrumValue>(sent);
    Fade(*received, m_state->PhasorsFor(sent), gains, v2vfade_multipath_taps(m_state->channel.get()));
    if (!m_gainTrace.IsEmpty() && Integral(sent) > 0) {
        m_gainTrace(a, b, 10 * std::log10(Integral(*received) / Integral(sent)));
    }
    return received;
}

}  // namespace ns3
