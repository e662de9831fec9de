#include "space/presets.h"

#include <array>
#include <charconv>

#include "protocol/limits.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

struct StandardLayout {
  std::string_view names;   // the first is the one to offer
  std::string_view labels;  // ITU-R BS.2051's, in channel order
};

constexpr auto standard_layouts = std::to_array<StandardLayout>({
    {"stereo 0+2+0 2.0", "M+030 M-030"},
    {"mono 1.0", "M+000"},
    {"lcr 3.0", "M+030 M-030 M+000"},
    {"quad 4.0", "M+045 M-045 M+135 M-135"},
    {"5.0", "M+030 M-030 M+000 M+110 M-110"},
    {"5.1 0+5+0", "M+030 M-030 M+000 LFE1 M+110 M-110"},
    {"5.1.2 2+5+0", "M+030 M-030 M+000 LFE1 M+110 M-110 U+030 U-030"},
    {"5.1.4 4+5+0", "M+030 M-030 M+000 LFE1 M+110 M-110 U+030 U-030 U+110 U-110"},
    {"4+5+1", "M+030 M-030 M+000 LFE1 M+110 M-110 U+030 U-030 U+110 U-110 B+000"},
    {"7.0", "M+030 M-030 M+000 M+090 M-090 M+135 M-135"},
    {"7.1 0+7+0", "M+030 M-030 M+000 LFE1 M+090 M-090 M+135 M-135"},
    {"7.1.4 4+7+0", "M+030 M-030 M+000 LFE1 M+090 M-090 M+135 M-135 U+045 U-045 U+135 U-135"},
    {"9.1.4 4+9+0",
     "M+030 M-030 M+000 LFE1 M+090 M-090 M+135 M-135 U+045 U-045 U+135 U-135 M+SC M-SC"},
    {"10.2 3+7+0", "M+000 M+030 M-030 U+045 U-045 M+090 M-090 M+135 M-135 UH+180 LFE1 LFE2"},
    {"22.2 9+10+3",
     "M+060 M-060 M+000 LFE1 M+135 M-135 M+030 M-030 M+180 LFE2 M+090 M-090 "
     "U+045 U-045 U+000 T+000 U+135 U-135 U+090 U-090 U+180 B+000 B+045 B-045"},
});

struct Tier {
  int count;
  double elevation;
};

// 0 unless all of `digits` is a number.
int whole_number(std::string_view digits) {
  int number = 0;
  const char* end = std::from_chars(digits.data(), digits.data() + digits.size(), number).ptr;
  return end == digits.data() + digits.size() ? number : 0;
}

double layer_elevation(std::string_view layer) {
  if (layer == "B") return -30;
  if (layer == "U") return 30;
  if (layer == "UH") return 45;
  return layer == "T" ? 90 : 0;
}

PresetSpeaker labelled_speaker(std::string_view label, double radius) {
  const std::string name(label);
  if (label.starts_with("LFE")) return {name, {label == "LFE1" ? 45.0 : -45.0, -30, radius}, true};
  const std::size_t sign = label.find_first_of("+-");
  const double angle = label.ends_with("SC") ? 15 : whole_number(label.substr(sign + 1));
  return {name,
          {label[sign] == '+' ? angle : -angle, layer_elevation(label.substr(0, sign)), radius}};
}

// Each tier starts just left of the front and runs clockwise.
std::vector<PresetSpeaker> stacked_rings(std::initializer_list<Tier> tiers, double radius) {
  std::vector<PresetSpeaker> speakers;
  for (const Tier& tier : tiers) {
    for (int index = 0; index < tier.count; ++index) {
      const double azimuth = tier.elevation == 90 ? 0 : (180 - 360.0 * index) / tier.count;
      speakers.push_back({"", {wrap_azimuth(azimuth), tier.elevation, radius}});
    }
  }
  return speakers;
}

}  // namespace

std::optional<std::vector<PresetSpeaker>> find_preset(std::string_view name, double radius) {
  if (name == "dome13") return stacked_rings({{8, 0}, {4, 45}, {1, 90}}, radius);
  if (name == "dome32" || name == "dome") {
    return stacked_rings({{16, 0}, {10, 30}, {5, 60}, {1, 90}}, radius);
  }
  if (name.starts_with("ring")) {
    const int count = whole_number(name.substr(4));
    if (count < 1 || count > most_speakers) return std::nullopt;
    return stacked_rings({{count, 0}}, radius);
  }
  for (const StandardLayout& layout : standard_layouts) {
    for (const std::string_view alias : split(layout.names, ' ')) {
      if (alias != name) continue;
      std::vector<PresetSpeaker> speakers;
      for (const std::string_view label : split(layout.labels, ' ')) {
        speakers.push_back(labelled_speaker(label, radius));
      }
      return speakers;
    }
  }
  return std::nullopt;
}

std::optional<PresetSpeaker> find_labelled_speaker(std::string_view label, double radius) {
  if (label == "LFE1" || label == "LFE2") return labelled_speaker(label, radius);
  const std::size_t sign = label.find_first_of("+-");
  if (sign == std::string_view::npos) return std::nullopt;
  const std::string_view layer = label.substr(0, sign);
  const std::string_view angle = label.substr(sign + 1);
  const bool is_angle = angle.size() == 3 && whole_number(angle) <= 180 &&
                        angle.find_first_not_of("0123456789") == std::string_view::npos;
  const bool is_layer = layer == "M" || layer_elevation(layer) != 0;
  if (!is_layer || (!is_angle && angle != "SC")) return std::nullopt;
  return labelled_speaker(label, radius);
}

std::vector<std::string_view> preset_names() {
  std::vector<std::string_view> names = {"ring8", "dome13", "dome32"};
  for (const StandardLayout& layout : standard_layouts) {
    names.push_back(split(layout.names, ' ').front());
  }
  return names;
}

}  // namespace rotunda
