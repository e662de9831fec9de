#include "show/file_names.h"

#include <algorithm>

#include "show/cues/kept_values.h"
#include "show/query.h"

namespace rotunda {
namespace {

using VisitName = std::function<void(Value& name)>;

// A snapshot or a cue may leave a node's type out.
bool is_file_key(const Group& shape, const std::string& key) {
  const Parameter* parameter = shape.find_parameter(key);
  if (parameter) return parameter->type == Type::file || parameter->type == Type::files;
  return std::ranges::any_of(shape.types,
                             [&](const Group& type) { return is_file_key(type, key); });
}

// `object` may hold only some of the shape's keys.
void visit_names_under(Value& object, const Group& shape, const VisitName& visit) {
  if (!object.is_object()) return;
  for (auto& [key, value] : object.edit_members()) {
    const Group* group = value.is_object() ? shape.find_group(key) : nullptr;
    if (group && group->kind == Group::Kind::single) {
      visit_names_under(value, *group, visit);
    } else if (group) {
      for (auto& member : value.edit_members()) visit_names_under(member.second, *group, visit);
    } else if (value.is_text() && is_file_key(shape, key)) {
      visit(value);
    } else if (!value.items().empty() && value.items()[0].is_text() && is_file_key(shape, key)) {
      for (Value& name : value.edit_items()) visit(name);
    }
  }
}

}  // namespace

void visit_file_names(Value& show, const VisitName& visit) {
  visit_names_under(show, show_schema(), visit);
  visit_kept_values(show, [&](Value& values) { visit_names_under(values, show_schema(), visit); });
}

}  // namespace rotunda
