#include "show/templates.h"

#include <algorithm>
#include <array>

#include "protocol/json.h"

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
    {"spectral", R"({"out": {"type": "scatter"}})"},
});

}  // namespace

std::vector<std::string_view> template_names() {
  std::vector<std::string_view> names(all_templates.size());
  std::ranges::transform(all_templates, names.begin(), &Template::name);
  return names;
}

Value template_nodes(std::string_view name) {
  const auto* found = std::ranges::find(all_templates, name, &Template::name);
  return found == all_templates.end() ? Value::object() : parse_json(found->nodes);
}

}  // namespace rotunda
