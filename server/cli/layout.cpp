#include <fmt/core.h>

#include "cli/commands.h"
#include "show/layout.h"
#include "show/layout_export.h"

namespace rotunda {

void print_layout(const std::string& preset_or_file, double radius, const std::string& format) {
  const Layout layout = read_layout(preset_or_file, {.origin = EditRules::Origin::file}, radius);
  const ExportedLayout exported = export_layout(layout.speakers, format);
  for (const auto* remarks : {&layout.remarks, &exported.remarks}) {
    for (const std::string& remark : *remarks) fmt::print(stderr, "rotunda: {}\n", remark);
  }
  fmt::print("{}", exported.text);
}

}  // namespace rotunda
