#include <cstdio>

#include "cli/commands.h"
#include "protocol/json.h"
#include "protocol/schema_text.h"
#include "show/query.h"

namespace rotunda {

void print_schema(const std::string& format) {
  const Group& root = show_schema();
  const std::string text = format == "markdown"     ? schema_to_markdown(root)
                           : format == "typescript" ? schema_to_typescript(root)
                                                    : to_indented_json(export_schema(root));
  std::fputs(text.c_str(), stdout);
}

}  // namespace rotunda
