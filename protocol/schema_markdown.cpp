#include <fmt/format.h>

#include "protocol/json.h"
#include "protocol/schema_text.h"
#include "protocol/settings.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

std::string takes(const Parameter& parameter) {
  std::string choices = fmt::format("`{}`", fmt::join(split(parameter.choices, ' '), "`, `"));
  const bool unbounded = parameter.flow == Flow::reading || parameter.maximum >= 1e7;
  const std::string range = unbounded
                                ? std::string(parameter.unit)
                                : fmt::format("{} to {}{}{}", parameter.minimum, parameter.maximum,
                                              parameter.unit.empty() ? "" : " ", parameter.unit);
  const std::string count = parameter.shortest == parameter.longest
                                ? std::to_string(parameter.longest)
                                : fmt::format("up to {}", parameter.longest);
  const auto with_range = [&range](const std::string& kind) {
    return range.empty() ? kind : kind + ", " + range;
  };
  switch (parameter.type) {
    case Type::number:
      return with_range("number");
    case Type::integer:
      return parameter.choices.empty() ? with_range("integer") : choices;
    case Type::numbers:
      return with_range(count + " numbers");
    case Type::integers:
      return with_range(count + " integers");
    case Type::texts:
      return count + " texts";
    case Type::files:
      return count + " paths";
    case Type::tree:
      return "JSON";
    case Type::boolean:
      return "boolean";
    case Type::choice:
      return choices;
    case Type::text:
      return "text";
    case Type::color:
      return "`#rrggbb`";
    case Type::file:
      return "path";
    case Type::command:
      break;
  }
  return "command";
}

void add_table(Parameters parameters, std::string& page) {
  page += "| Key | Takes | Default | Set by | |\n|---|---|---|---|---|\n";
  for (const Parameter& parameter : parameters) {
    const std::string initial =
        is_stored(parameter) ? "`" + to_json(default_value(parameter)) + "`" : "";
    const char* who = parameter.flow == Flow::reading    ? "nobody"
                      : parameter.role == Role::engineer ? "engineer"
                                                         : "performer";
    page += fmt::format("| `{}` | {} | {} | {} | {} |\n", parameter.key, takes(parameter), initial,
                        who, parameter.help);
  }
}

void add_section(const Group& group, std::string address, std::string& page) {
  if (!group.own.empty()) {
    page += fmt::format("\n## `{}`\n\nThe collection as a whole.\n\n", address);
    add_table(group.own, page);
  }
  if (group.kind != Group::Kind::single)
    address += group.kind == Group::Kind::named ? "NAME/" : "N/";
  page += fmt::format("\n## `{}`\n\n{}\n\n", address, group.help);
  add_table(group.parameters, page);
  for (const Group& type : group.types) {
    page += fmt::format("\n### `{}`\n\n{}\n\n", type.key, type.help);
    add_table(Parameters(type.parameters).subspan(1), page);  // all but `type` itself
  }
  for (const Group& child : group.groups) {
    if (group.key == "template") {
      page += "\nIts `node` is as a source's.\n";
      continue;
    }
    add_section(child, fmt::format("{}{}/", address, child.key), page);
  }
}

}  // namespace

std::string schema_to_markdown(const Group& root) {
  std::string page =
      "# Reference\n\nEvery address in the show, as `rotunda schema --format markdown` prints it. "
      "[Protocols](protocol.md)\nsays how to set them. The engineer may set all that a performer "
      "may.\n";
  add_section(root, "/", page);
  return page;
}

}  // namespace rotunda
