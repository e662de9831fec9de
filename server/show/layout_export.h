#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "protocol/value.h"

namespace rotunda {

struct ExportedLayout {
  std::string text;
  std::string extension;  // with no dot
  std::vector<std::string> remarks = {};
};

// A show's `speaker` object as a file. `format` is json, csv or iem; another throws a Refusal.
ExportedLayout export_layout(const Value& speakers, std::string_view format);

}  // namespace rotunda
