#pragma once

#include <string>

#include "protocol/value.h"

namespace rotunda {

// Both take a show's `speaker` object in which each speaker has `aed` and `xyz`, and otherwise only
// what differs from the defaults. import_layout reads either text back as the same speakers.
std::string layout_as_csv(const Value& speakers);
std::string layout_as_iem(const Value& speakers);

}  // namespace rotunda
