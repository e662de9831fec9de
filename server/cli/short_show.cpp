#include "cli/short_show.h"

#include <optional>

#include "protocol/json.h"
#include "protocol/refusal.h"
#include "show/show_file.h"

namespace rotunda {
namespace {

// The least that makes a show with the same speakers, sources and nodes.
Value outline_of_show(const Value& full, const std::string& layout) {
  Value outline = Value::object({{"rotunda", full["rotunda"]}});
  if (layout.empty()) {
    outline.edit("speaker") = Value::object();
    for (const auto& speaker : full["speaker"].members()) {
      outline.edit("speaker").edit(speaker.first) = Value::object();
    }
  } else {
    outline.edit("layout") = layout;
  }
  for (const auto& [number, source] : full["source"].members()) {
    Value& nodes = outline.edit("source").edit(number).edit("node") = Value::object();
    for (const auto& [name, node] : source["node"].members())
      nodes.edit(name).edit("type") = node["type"];
  }
  return outline;
}

// The outline, and whatever in `full` differs from what the outline loads as.
Value fill_in_outline(const Value& outline, const Value& loaded, const Value& full) {
  Value::Members members;
  if (outline.find("layout")) members.emplace_back("layout", outline["layout"]);
  for (const auto& [key, value] : full.members()) {
    if (value == loaded[key] && !outline.find(key)) continue;
    const bool nested = value.is_object() && loaded[key].is_object();
    members.emplace_back(key, nested ? fill_in_outline(outline[key], loaded[key], value) : value);
  }
  return Value::object(std::move(members));
}

std::optional<std::string> try_short_text(const Value& full, const std::filesystem::path& folder,
                                          const std::string& layout) {
  const auto load = [&](const Value& file) {
    return parse_json(show_to_text(parse_show(to_json(file), folder)));
  };
  try {
    const Value outline = outline_of_show(full, layout);
    const Value filled = fill_in_outline(outline, load(outline), full);
    if (load(filled) == full) return to_indented_json(filled);
  } catch (const Refusal&) {
    return std::nullopt;  // as for a layout file that is not beside the new show
  }
  return std::nullopt;
}

}  // namespace

std::string show_to_short_text(const Value& show, const std::filesystem::path& folder,
                               const std::string& layout) {
  std::string whole = show_to_text(show);
  const Value full = parse_json(whole);
  for (const std::string& name : {layout, std::string("stereo"), std::string()}) {
    if (auto text = try_short_text(full, folder, name)) return *text;
  }
  return whole;
}

}  // namespace rotunda
