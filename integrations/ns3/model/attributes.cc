#include "attributes.h"

#include "ns3/double.h"
#include "ns3/string.h"

using namespace ns3;

namespace v2vfade {
namespace {

// A number, or the word "default" in --PrintAttributes and in a ConfigStore's file.
class OptionalValue : public DoubleValue {
public:
    OptionalValue() : DoubleValue(kUnset) {}

    Ptr<AttributeValue> Copy() const override {
        return ns3::Create<OptionalValue>(*this);
    }

    std::string SerializeToString(Ptr<const AttributeChecker> checker) const override {
        return Get() == kUnset ? "default" : DoubleValue::SerializeToString(checker);
    }

    bool DeserializeFromString(std::string text, Ptr<const AttributeChecker> checker) override {
        Set(kUnset);
        return text == "default" || DoubleValue::DeserializeFromString(text, checker);
    }
};

// Takes any DoubleValue, and reads and writes text as an OptionalValue.
class OptionalChecker : public AttributeChecker {
public:
    bool Check(const AttributeValue& value) const override {
        return m_number->Check(value);
    }

    std::string GetValueTypeName() const override {
        return m_number->GetValueTypeName();
    }

    bool HasUnderlyingTypeInformation() const override {
        return true;
    }

    std::string GetUnderlyingTypeInformation() const override {
        return m_number->GetUnderlyingTypeInformation();
    }

    Ptr<AttributeValue> Create() const override {
        return ns3::Create<OptionalValue>();
    }

    bool Copy(const AttributeValue& source, AttributeValue& destination) const override {
        return m_number->Copy(source, destination);
    }

private:
    Ptr<const AttributeChecker> m_number = MakeDoubleChecker<double>();
};

}  // namespace

TypeId WithSharedAttributes(TypeId id, LinksOf linksOf) {
    return id
        .AddAttribute("Model", "The provider's name.", StringValue("cascaded-d"),
                      Access<StringValue>(linksOf, &Settings::model), MakeStringChecker())
        .AddAttribute("K", "The line of sight's power over the scattered power, linear. Default: the provider's.",
                      OptionalValue(), Access<DoubleValue>(linksOf, &Settings::k), Create<OptionalChecker>())
        .AddAttribute("Frequency",
                      "The carrier frequency in Hz. Default: that of the channel's Wi-Fi radios, or else of a spectrum "
                      "model's first signal, or else of the path loss, or else 5.9e9.",
                      OptionalValue(), Access<DoubleValue>(linksOf, &Settings::frequencyHz, &Links::Retune),
                      Create<OptionalChecker>())
        .AddAttribute("Parameters", "The provider's other parameters, as 'name=value; name=value'.", StringValue(""),
                      Access<StringValue>(linksOf, &Settings::parameters), MakeStringChecker())
        .AddAttribute("ClassPath", "Jars with more providers, separated by ':'.", StringValue(""),
                      Access<StringValue>(linksOf, &Settings::classPath), MakeStringChecker())
        .AddAttribute("ScattererSpeed",
                      "The greatest speed of what moves around a link, in m/s. Default: the provider's, which is 1.",
                      OptionalValue(), Access<DoubleValue>(linksOf, &Settings::scattererMetresPerSecond),
                      Create<OptionalChecker>())
        .AddAttribute("ChannelConditionModel",
                      "Says whether a link is clear, behind a vehicle or behind a building. Default: that of the "
                      "channel's 3GPP path loss, or the buildings under a path loss of the buildings module; otherwise "
                      "every link is clear.",
                      PointerValue(), Access<PointerValue>(linksOf, &Settings::conditions),
                      MakePointerChecker<ChannelConditionModel>());
}

}  // namespace v2vfade
