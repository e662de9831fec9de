#include "protocol/schema.h"

#include <algorithm>
#include <array>

#include "protocol/settings.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

constexpr std::array type_names{"number", "integer", "boolean", "choice",   "text",
                                "color",  "file",    "numbers", "integers", "texts",
                                "files",  "command", "tree"};
constexpr std::array scale_names{"linear", "logarithmic", "decibel"};
constexpr std::array flow_names{"live", "structure", "view", "shorthand", "action", "reading"};
constexpr std::array role_names{"viewer", "performer", "engineer"};
constexpr std::array kind_names{"single", "numbered", "named"};

template <typename Entry>
const Entry* find_by_key(const std::vector<Entry>& entries, std::string_view key) {
  const auto found = std::ranges::find(entries, key, &Entry::key);
  return found == entries.end() ? nullptr : &*found;
}

Value export_words(std::span<const std::string_view> words) {
  return Value::list({words.begin(), words.end()});
}

Value export_parameter(const Parameter& parameter) {
  Value exported = Value::object({
      {"key", parameter.key},
      {"type", type_names.at(static_cast<int>(parameter.type))},
      {"unit", parameter.unit},
      {"minimum", parameter.minimum},
      {"maximum", parameter.maximum},
      {"default", default_value(parameter)},
      {"choices", export_words(split(parameter.choices, ' '))},
      {"shortest", parameter.shortest},
      {"longest", parameter.longest},
      {"scale", scale_names.at(static_cast<int>(parameter.scale))},
      {"wraps", parameter.wraps},
      {"flow", flow_names.at(static_cast<int>(parameter.flow))},
      {"role", role_names.at(static_cast<int>(parameter.role))},
      {"advanced", parameter.advanced},
      {"help", parameter.help},
  });
  if (!parameter.stretched_to.empty()) exported.edit("stretched_to") = parameter.stretched_to;
  if (const auto words = split(parameter.when, ' '); !words.empty()) {
    exported.edit("when") =
        Value::object({{"key", words[0]}, {"values", export_words(std::span(words).subspan(1))}});
  }
  return exported;
}

Value export_groups(const std::vector<Group>& groups) {
  Value exported = Value::object();
  for (const Group& group : groups) exported.edit(group.key) = export_schema(group);
  return exported;
}

}  // namespace

const Parameter* Group::find_parameter(std::string_view name) const {
  return find_by_key(parameters, name);
}
const Group* Group::find_group(std::string_view name) const { return find_by_key(groups, name); }
const Group* Group::find_type(std::string_view name) const { return find_by_key(types, name); }

bool is_stored(const Parameter& parameter) {
  return parameter.flow == Flow::live || parameter.flow == Flow::structure;
}

bool is_stored(const Group& group) {
  return std::ranges::any_of(group.parameters, [](const auto& each) { return is_stored(each); });
}

Value export_schema(const Group& group) {
  Value::Items parameters;
  parameters.reserve(group.parameters.size());
  for (const Parameter& each : group.parameters) parameters.push_back(export_parameter(each));
  Value exported = Value::object({
      {"help", group.help},
      {"kind", kind_names.at(static_cast<int>(group.kind))},
      {"most", group.most},
      {"parameters", Value::list(std::move(parameters))},
      {"groups", export_groups(group.groups)},
      {"types", export_groups(group.types)},
  });
  for (const Parameter& each : group.own)
    exported.edit("own").edit_items().push_back(export_parameter(each));
  if (const Group::Wiring& wiring = group.wiring; wiring.inlet_count > 0) {
    exported.edit("wiring") = Value::object({{"inlets", export_words(split(wiring.inlets, ' '))},
                                             {"inlet_count", wiring.inlet_count},
                                             {"outlets", export_words(split(wiring.outlets, ' '))},
                                             {"outlets_key", wiring.outlets_key},
                                             {"separate", wiring.separate}});
  }
  return exported;
}

}  // namespace rotunda
