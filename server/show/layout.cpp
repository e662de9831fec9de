#include "show/layout.h"

#include <fmt/core.h>

#include <array>

#include "formats/layouts/import.h"
#include "formats/text_file.h"
#include "formats/typed_json.h"
#include "protocol/limits.h"
#include "protocol/refusal.h"
#include "protocol/text.h"
#include "show/check_value.h"
#include "show/defaults.h"
#include "show/query.h"
#include "show/respell.h"
#include "space/presets.h"

namespace rotunda {
namespace {

constexpr int most_layout_links = 4;  // files that name one another as their layout

// `speakers`, merged on top of `beneath`.
Value checked_speakers(const Value& speakers, const Value& beneath = Value::object()) {
  const std::array changes{Change{"/speaker", beneath},
                           Respeller({}).change({"/speaker", speakers})};
  const EditRules strict{.origin = EditRules::Origin::file};
  return apply_edit(default_object(show_schema()), changes, strict).show["speaker"];
}

Layout preset_layout(const std::vector<PresetSpeaker>& preset) {
  Value::Members speakers;
  for (const auto& [name, position, is_sub] : preset) {
    const Value aed = Value::list({position.azimuth, position.elevation, position.distance});
    speakers.emplace_back(
        std::to_string(speakers.size() + 1),
        Value::object({{"name", name}, {"kind", is_sub ? "sub" : "main"}, {"aed", aed}}));
  }
  return {"preset", true, checked_speakers(Value::object(std::move(speakers)))};
}

struct LayoutReader {
  const EditRules& rules;
  double preset_metres = preset_radius;
  double file_metres = preset_radius;
  std::filesystem::path subfolder = {};  // of the file that names this layout
  int links = 0;

  Layout named(const std::string& name) const {
    if (const auto preset = find_preset(name, preset_metres)) return preset_layout(*preset);
    const std::filesystem::path path = subfolder / name;
    try {
      EditRules needing_it = rules;
      needing_it.missing_files = nullptr;
      check_file(path, needing_it, "");
    } catch (const Refusal& refusal) {
      // A file of this very name comes before a preset in other letter case.
      const std::string lower = lower_case(name);
      if (const auto preset = find_preset(lower, preset_metres)) return preset_layout(*preset);
      if (refusal.kind() == Refusal::Kind::forbidden) throw;
      throw Refusal("", fmt::format("{}, nor such a preset; the nearest is \"{}\"", refusal.cause(),
                                    nearest_word(lower, preset_names())));
    }
    const std::string text = read_text_file(rules.folder / path, most_file_bytes);
    try {
      return LayoutReader{rules, preset_metres, file_metres, path.parent_path(), links}.written(
          text);
    } catch (const Refusal& refusal) {
      throw refusal.within(printable(name));
    }
  }

  Layout written(std::string_view text) const {
    ImportedLayout imported = import_layout(text, file_metres);
    if (imported.speakers.is_null()) return own(imported.own_document);
    return {imported.format, imported.scaled, checked_speakers(imported.speakers),
            std::move(imported.remarks)};
  }

  // What `rotunda layout` prints, or a show, of which nothing but the rig is read.
  Layout own(const Value& document) const {
    const auto member = [&document](std::string_view key) {
      return member_in_any_case(document, key);
    };
    const Value speakers = member("speaker");
    Value name = member("layout");
    if (name.is_null() && !speakers.is_null())
      return {"Rotunda", false, checked_speakers(speakers)};
    if (name.is_null() && member("rotunda").is_null() && member("source").is_null()) {
      throw Refusal("",
                    R"(it has no "speaker" object, and no "LoudspeakerLayout" or "GenericLayout")");
    }
    if (name.is_null()) name = "stereo";
    if (!name.is_text()) throw Refusal("/layout", "expected text, got " + describe_type(name));
    if (links == most_layout_links) {
      throw Refusal("", "files name one another as their layout, in a circle or too long a chain");
    }
    const Value radius = member_in_any_case(member("rig"), "radius");
    LayoutReader inner{rules, preset_radius, file_metres, subfolder, links + 1};
    if (!radius.is_null()) {
      const Change change = Respeller({}).change({"/rig/radius", radius});
      inner.file_metres = apply_edit(default_object(show_schema()), {&change, 1}, rules)
                              .show["rig"]["radius"]
                              .number();
    }
    Layout layout = inner.named(name.text());
    layout.scaled = layout.scaled && radius.is_null() && layout.format != "preset";
    layout.format = "Rotunda";
    if (!speakers.is_null()) layout.speakers = checked_speakers(speakers, layout.speakers);
    return layout;
  }
};

}  // namespace

Layout read_layout(const std::string& preset_or_file, const EditRules& rules, double radius) {
  return LayoutReader{rules, radius, radius}.named(preset_or_file);
}

Layout read_layout_bytes(std::string_view bytes, const EditRules& rules, double radius) {
  return LayoutReader{rules, radius, radius}.written(decode_text(bytes));
}

Value layout_speakers(const std::string& preset_or_file, const EditRules& rules,
                      double rig_radius) {
  try {
    return LayoutReader{rules, preset_radius, rig_radius}.named(preset_or_file).speakers;
  } catch (const Refusal& refusal) {
    throw refusal.within("/layout");
  }
}

}  // namespace rotunda
