#include "show/layout.h"

#include <fmt/core.h>

#include "formats/text_file.h"
#include "protocol/json.h"
#include "protocol/limits.h"
#include "protocol/refusal.h"
#include "protocol/text.h"
#include "show/check_value.h"
#include "show/defaults.h"
#include "show/query.h"
#include "space/presets.h"

namespace rotunda {
namespace {

Value checked_speakers(const Value& speakers) {
  const Change change{"/speaker", speakers};
  const EditRules strict{.origin = EditRules::Origin::file};
  return apply_edit(default_object(show_schema()), {&change, 1}, strict).show["speaker"];
}

Value preset_speakers(const std::vector<PresetSpeaker>& preset) {
  Value::Members speakers;
  for (const auto& [name, position, is_sub] : preset) {
    const Value aed = Value::list({position.azimuth, position.elevation, position.distance});
    speakers.emplace_back(
        std::to_string(speakers.size() + 1),
        Value::object({{"name", name}, {"kind", is_sub ? "sub" : "main"}, {"aed", aed}}));
  }
  return checked_speakers(Value::object(std::move(speakers)));
}

// A layout file is what `rotunda layout` prints; a show file that lists its speakers will do too.
Value file_speakers(const std::filesystem::path& file, const std::string& name) {
  const std::string text = read_text_file(file, most_file_bytes);
  try {
    const Value layout = parse_json(text, JsonDialect::typed);
    if (!layout.find("speaker")) throw Refusal("", "it has no \"speaker\" object");
    return checked_speakers(layout["speaker"]);
  } catch (const Refusal& refusal) {
    throw refusal.within(printable(name));
  }
}

}  // namespace

Value layout_speakers(const std::string& preset_or_file, const EditRules& rules, double radius,
                      const std::string& address) {
  if (const auto preset = find_preset(preset_or_file, radius)) return preset_speakers(*preset);
  try {
    EditRules needing_it = rules;
    needing_it.missing_files = nullptr;
    check_file(preset_or_file, needing_it, address);
  } catch (const Refusal& refusal) {
    if (refusal.kind() == Refusal::Kind::forbidden) throw;
    throw Refusal(address,
                  fmt::format("{}, nor such a preset; the nearest is \"{}\"", refusal.cause(),
                              nearest_word(preset_or_file, preset_names())));
  }
  try {
    return file_speakers(rules.folder / preset_or_file, preset_or_file);
  } catch (const Refusal& refusal) {
    throw refusal.within(address);
  }
}

}  // namespace rotunda
