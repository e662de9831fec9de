#pragma once

#include "show/edit.h"

namespace rotunda {

inline constexpr double preset_radius = 3;  // metres

// A whole, checked `speaker` object from a preset or a layout file. Throws a Refusal placed at
// `address`.
Value layout_speakers(const std::string& preset_or_file, const EditRules& rules, double radius,
                      const std::string& address);

}  // namespace rotunda
