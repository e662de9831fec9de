#pragma once

#include "show/edit.h"

namespace rotunda {

inline constexpr double preset_radius = 3;  // metres

struct Layout {
  std::string format;                     // for people: "SpatGRIS 3"
  bool scaled = false;                    // it has no size of its own, so the radius gave it one
  Value speakers;                         // a whole, checked `speaker` object
  std::vector<std::string> remarks = {};  // sentences on what was assumed or left out
};

// From a preset, a layout file in any format, or a show file. `radius` is in metres. Throws a
// Refusal that names the file.
Layout read_layout(const std::string& preset_or_file, const EditRules& rules, double radius);

// The same from a file's bytes. A layout that they name is looked for under the rules' folder.
Layout read_layout_bytes(std::string_view bytes, const EditRules& rules, double radius);

// What the `layout` key gives: a preset is always `preset_radius` away, and a file with no size of
// its own takes the rig's. Throws a Refusal placed at /layout.
Value layout_speakers(const std::string& preset_or_file, const EditRules& rules, double rig_radius);

}  // namespace rotunda
