#include "attributes.h"

#include "ns3/double.h"
#include "ns3/string.h"

using namespace ns3;

namespace v2vfade {
namespace {

// A number, or the word "default" in --PrintAttributes and in a ConfigStore's file.
class KValue : public DoubleValue {
public:
    KValue() : DoubleValue(kProvidersK) {}

    Ptr<AttributeValue> Copy() const override {
        return ns3::Create<KValue>(*this);
    }

    std::string SerializeToString(Ptr<const AttributeChecker> checker) const override {
        return Get() == kProvidersK ? "default" : DoubleValue::SerializeToString(checker);
    }

    bool DeserializeFromString(std::string text, Ptr<const AttributeChecker> checker) override {
        Set(kProvidersK);
        return text == "default" || DoubleValue::DeserializeFromString(text, checker);
    }
};

// Takes any DoubleValue, and reads and writes text as a KValue.
class KChecker : public AttributeChecker {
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
        return ns3::Create<KValue>();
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
                      KValue(), Access<DoubleValue>(linksOf, &Settings::k), Create<KChecker>())
        .AddAttribute("Frequency", "The carrier frequency in Hz.", DoubleValue(5.9e9),
                      Access<DoubleValue>(linksOf, &Settings::frequencyHz, &Links::Retune), MakeDoubleChecker<double>())
        .AddAttribute("Parameters", "The provider's other parameters, as 'name=value; name=value'.", StringValue(""),
                      Access<StringValue>(linksOf, &Settings::parameters), MakeStringChecker())
        .AddAttribute("ClassPath", "Jars with more providers, separated by ':'.", StringValue(""),
                      Access<StringValue>(linksOf, &Settings::classPath), MakeStringChecker())
        .AddAttribute("ScattererSpeed",
                      "The greatest speed of what moves around a link, in m/s. At 0, nodes that stand do not fade.",
                      DoubleValue(0), Access<DoubleValue>(linksOf, &Settings::scattererMetresPerSecond),
                      MakeDoubleChecker<double>())
        .AddAttribute("ChannelConditionModel",
                      "Says whether a link is clear, behind a vehicle or behind a building. Default: that of the "
                      "channel's 3GPP path loss; with no such path loss, every link is clear.",
                      PointerValue(), Access<PointerValue>(linksOf, &Settings::conditions),
                      MakePointerChecker<ChannelConditionModel>());
}

}  // namespace v2vfade
