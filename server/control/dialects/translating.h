#pragma once

#include <optional>
#include <string>
#include <vector>

#include "control/osc_dialect.h"
#include "protocol/refusal.h"

// What the dialects have in common.

namespace rotunda {

// None, one or several.
Value::Items arguments_of(const Change& message);

// Throws a Refusal, at `address`, for text and for NaN.
double number_argument(const Value& argument, const std::string& address);

// Why the sender cannot set a source, or nothing when it can.
std::optional<Refusal> source_obstacle(const Value& show, const std::string& number,
                                       const Actor& sender, const std::string& address);

// Has the log and the monitor say why a message did nothing, and lets the rest of its packet stand:
// a desk bundles all of its channels, whichever of them the show has and the sender was granted.
void pass_over(const Refusal& cause, OscTranslation& translation);

// A stored value of a source, as the packet's changes so far leave it.
Value pending_value(const Value& show, const OscTranslation& translation, const std::string& number,
                    std::string_view key);

// R, in metres.
double rig_radius_of(const Value& show);

}  // namespace rotunda
