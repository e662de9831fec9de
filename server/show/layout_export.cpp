#include "show/layout_export.h"

#include <algorithm>

#include "formats/layouts/export.h"
#include "protocol/json.h"
#include "protocol/refusal.h"
#include "show/defaults.h"
#include "show/query.h"

namespace rotunda {
namespace {

Value unlike_defaults(const Value& object, const Value& defaults) {
  Value::Members changed;
  for (const auto& [key, value] : object.members()) {
    if (value == defaults[key] && key != "aed" && key != "xyz") continue;
    changed.emplace_back(key, value.is_object() ? unlike_defaults(value, defaults[key]) : value);
  }
  return Value::object(std::move(changed));
}

}  // namespace

ExportedLayout export_layout(const Value& speakers, std::string_view format) {
  if (format == "json") return {to_indented_json(Value::object({{"speaker", speakers}})), "json"};
  if (format != "csv" && format != "iem") {
    throw Refusal("", R"("format" must be "csv", "iem" or "json")");
  }
  if (speakers.members().empty()) throw Refusal("", "there are no speakers to export");
  const Value defaults = default_object(*show_schema().find_group("speaker"));
  Value brief = speakers;
  for (auto& member : brief.edit_members())
    member.second = unlike_defaults(member.second, defaults);
  if (format == "csv") return {layout_as_csv(brief), "csv"};
  ExportedLayout exported{layout_as_iem(brief), "json"};
  const auto is_no_main = [](const auto& member) { return member.second.find("kind") != nullptr; };
  if (std::ranges::any_of(brief.members(), is_no_main)) {
    exported.remarks.emplace_back("IEM's and SPARTA's plug-ins will see only the mains.");
  }
  return exported;
}

}  // namespace rotunda
