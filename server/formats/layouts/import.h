#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "protocol/value.h"

namespace rotunda {

struct ImportedLayout {
  std::string format;   // for people: "SpatGRIS 3"
  bool scaled = false;  // the file has no size of its own, so the radius gave it one
  // A show's `speaker` object, not yet checked against the schema.
  Value speakers = {};
  std::vector<std::string> remarks = {};  // sentences on what was assumed or left out
  // In place of `speakers`, for JSON that is no other program's: all that the file holds.
  Value own_document = {};
};

// Reads a layout in whichever format its text is. `radius` is the metres that 1 stands for in a
// file that is normalised or gives only directions. Throws a Refusal placed at the line or entry.
ImportedLayout import_layout(std::string_view text, double radius);

}  // namespace rotunda
