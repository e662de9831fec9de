#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "protocol/schema_text.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

std::string typescript_type(const Parameter& parameter) {
  switch (parameter.type) {
    case Type::number:
    case Type::integer:
      return "number";
    case Type::boolean:
      return "boolean";
    case Type::choice:
      return fmt::format("\"{}\"", fmt::join(split(parameter.choices, ' '), "\" | \""));
    case Type::numbers:
    case Type::integers:
      if (parameter.shortest != parameter.longest) return "number[]";
      return fmt::format(
          "[{}]", fmt::join(std::vector<std::string_view>(parameter.longest, "number"), ", "));
    case Type::texts:
    case Type::files:
      return "string[]";
    case Type::tree:
      return "unknown";
    default:
      return "string";
  }
}

std::string capitalised(std::string_view key) {
  return static_cast<char>(std::toupper(key[0])) + std::string(key.substr(1));
}

bool all_measured(const Group& group) {
  return std::ranges::all_of(group.parameters,
                             [](const Parameter& each) { return each.flow == Flow::reading; });
}

// The interfaces of its parts are named `prefix` and their key.
void add_interface(const Group& group, const std::string& name, const std::string& prefix,
                   std::string& module) {
  module += fmt::format("\n/** {} */\nexport interface {} {{\n", group.help, name);
  for (const Parameter& parameter : group.parameters) {
    if (!is_stored(parameter) && !all_measured(group)) continue;
    module += fmt::format("  {}: {};\n", parameter.key, typescript_type(parameter));
  }
  std::string parts;
  for (const Group& child : group.groups) {
    const bool borrowed = group.key == "template";  // its nodes are a source's
    const std::string part = (borrowed ? "Source" : prefix) + capitalised(child.key);
    if (!borrowed && (is_stored(child) || all_measured(child)))
      add_interface(child, part, part, parts);
    if (!is_stored(child)) continue;
    const bool single = child.kind == Group::Kind::single;
    module += fmt::format("  {}: {};\n", child.key, single ? part : "Record<string, " + part + ">");
  }
  Group readings{.help = "The readings of the collection as a whole."};
  std::ranges::copy_if(group.own, std::back_inserter(readings.parameters),
                       [](const Parameter& each) { return each.flow == Flow::reading; });
  if (!readings.parameters.empty()) add_interface(readings, name + "Readings", "", parts);
  for (const Group& type : group.types)
    add_interface(type, capitalised(type.key) + "Node", "", parts);
  module += "}\n" + parts;
}

}  // namespace

std::string schema_to_typescript(const Group& root) {
  std::string module = "// Printed by `rotunda schema --format typescript`.\n";
  add_interface(root, "Show", "", module);
  return module;
}

}  // namespace rotunda
