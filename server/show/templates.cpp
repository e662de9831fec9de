#include "show/templates.h"

#include <algorithm>
#include <array>

#include "protocol/json.h"
#include "protocol/refusal.h"
#include "protocol/text.h"
#include "show/upmix.h"

namespace rotunda {
namespace {

struct Template {
  std::string_view name;
  std::string_view nodes;
};

constexpr std::array all_templates = std::to_array<Template>({
    {"point", R"({"out": {"type": "place"}})"},
    {"stereo", R"({"width": {"type": "midside"},
                   "left": {"type": "place", "in": ["width.1"], "offset": [30, 0]},
                   "right": {"type": "place", "in": ["width.2"], "offset": [-30, 0]}})"},
    {"upmix", {}},
    {"spectral", R"({"out": {"type": "scatter"}})"},
    {"directional", R"({"out": {"type": "radiate"}})"},
    {"ambisonic", R"({"out": {"type": "bed"}})"},
    {"unmask", R"({"out": {"type": "scatter", "pattern": "unmask", "bands": 128}})"},
});

}  // namespace

std::vector<std::string_view> template_names() {
  std::vector<std::string_view> names(all_templates.size());
  std::ranges::transform(all_templates, names.begin(), &Template::name);
  return names;
}

Value template_nodes(std::string_view name) {
  const auto* found = std::ranges::find(all_templates, name, &Template::name);
  if (found == all_templates.end()) return {};
  return name == "upmix" ? upmix_nodes() : parse_json(found->nodes);
}

Value find_template(const Value& show, const std::string& name, const std::string& address) {
  if (const Value* saved = show["template"].find(name)) return (*saved)["node"];
  Value nodes = template_nodes(name);
  if (!nodes.is_null()) return nodes;
  std::vector<std::string_view> names = template_names();
  for (const auto& saved : show["template"].members()) names.emplace_back(saved.first);
  throw Refusal(address, "there is no template " + quote(name) + "; the nearest is " +
                             quote(nearest_word(name, names)));
}

}  // namespace rotunda
