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

// Why a source that a message names cannot be had, or nothing when it exists.
std::optional<Refusal> lack_of_number(const Value& show, const std::string& number,
                                      const Change& message);

// Why the sender may not set one of our plain addresses, or nothing when it may.
std::optional<Refusal> lack_of_grant(const Actor& sender, Role least, const std::string& address);

// The same for a key of a source that exists, which somebody may also be holding.
std::optional<Refusal> source_obstacle(const HoldObstacle& holds, const Actor& sender,
                                       const std::string& number, std::string_view key);

// Has the log and the monitor say why a message did nothing, and lets the rest of its packet stand:
// a desk bundles all of its channels, whether or not the show has them and they are the sender's to
// set.
void pass_over(const Refusal& cause, OscTranslation& translation);

// A stored value of a source, as the packet's changes so far leave it.
Value pending_value(const Value& show, const OscTranslation& translation, const std::string& number,
                    std::string_view key);

// R, in metres.
double rig_radius_of(const Value& show);

}  // namespace rotunda
