#include <fmt/core.h>

#include "cli/commands.h"
#include "protocol/json.h"
#include "show/show_file.h"

namespace rotunda {

void print_layout(const std::string& preset_or_file, double radius) {
  const std::string text = to_indented_json(load_layout(preset_or_file, {}, radius));
  fmt::print("{}{}", text, text.ends_with('\n') ? "" : "\n");
}

}  // namespace rotunda
