// The setups that run, and give a believable wrong number. Internal.
#ifndef V2VFADE_WARNINGS_H
#define V2VFADE_WARNINGS_H

#include <optional>
#include <set>
#include <string>

#include "links.h"

namespace v2vfade {

// A sentence on each mistake in a model's settings or on its channels.
std::set<std::string> Warnings(ns3::Object& model, const Settings& settings, double carrierHz);

// A sentence if the carrier is more than a tenth from a frequency that is known from elsewhere.
std::optional<std::string> CarrierWarning(double carrierHz, const std::string& source, double sourceHz);

}  // namespace v2vfade

#endif
