// ns-3's attributes, as a view of a model's Settings. Internal.
#ifndef V2VFADE_ATTRIBUTES_H
#define V2VFADE_ATTRIBUTES_H

#include <type_traits>

#include "links.h"
#include "ns3/pointer.h"

namespace v2vfade {

using LinksOf = Links& (*)(const ns3::ObjectBase& model);

// Reads and writes one setting, and tells the links of a change.
template <typename Value, typename Field>
class Accessor : public ns3::AttributeAccessor {
public:
    Accessor(LinksOf linksOf, Field Settings::*field, void (Links::*changed)())
        : m_linksOf(linksOf), m_field(field), m_changed(changed) {}

    bool Set(ns3::ObjectBase* object, const ns3::AttributeValue& value) const override {
        Links& links = m_linksOf(*object);
        const auto& typed = dynamic_cast<const Value&>(value);
        if constexpr (std::is_same_v<Value, ns3::PointerValue>) {
            links.settings.*m_field = typed.operator Field();
        } else {
            links.settings.*m_field = typed.Get();
        }
        (links.*m_changed)();
        return true;
    }

    bool Get(const ns3::ObjectBase* object, ns3::AttributeValue& value) const override {
        auto* typed = dynamic_cast<Value*>(&value);
        if (typed != nullptr) {
            typed->Set(m_linksOf(*object).settings.*m_field);
        }
        return typed != nullptr;
    }

    bool HasGetter() const override {
        return true;
    }

    bool HasSetter() const override {
        return true;
    }

private:
    LinksOf m_linksOf;
    Field Settings::*m_field;
    void (Links::*m_changed)();
};

template <typename Value, typename Field>
ns3::Ptr<const ns3::AttributeAccessor> Access(LinksOf linksOf, Field Settings::*field,
                                              void (Links::*changed)() = &Links::Invalidate) {
    return ns3::Create<Accessor<Value, Field>>(linksOf, field, changed);
}

// Adds the attributes that both models have.
ns3::TypeId WithSharedAttributes(ns3::TypeId id, LinksOf linksOf);

}  // namespace v2vfade

#endif
