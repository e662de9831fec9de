// The ranges are ITU-R BS.2051's, as the EBU ADM Renderer tabulates them.

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "protocol/text.h"
#include "space/placement_warnings.h"
#include "space/presets.h"
#include "space/separation.h"

namespace rotunda {
namespace {

struct AngleRange {
  double least;
  double most;
};

// For the speaker on the left; its partner mirrors it. Any other label has only its nominal angles.
struct Leeway {
  std::string_view layouts;
  std::string_view label;
  AngleRange azimuth;
  AngleRange elevation;
};

constexpr auto leeways = std::to_array<Leeway>({
    {"0+5+0 2+5+0", "M+110", {100, 120}, {0, 15}},
    {"4+5+0 4+5+1", "M+110", {100, 120}, {0, 0}},
    {"2+5+0 4+5+0 4+5+1", "U+030", {30, 45}, {30, 55}},
    {"4+5+0 4+5+1", "U+110", {100, 135}, {30, 55}},
    {"4+5+1 9+10+3", "B+000", {0, 0}, {-30, -15}},
    {"3+7+0", "U+045", {30, 45}, {30, 45}},
    {"3+7+0", "M+090", {60, 150}, {0, 0}},
    {"3+7+0", "M+135", {60, 150}, {0, 0}},
    {"3+7+0", "UH+180", {180, 180}, {45, 90}},
    {"0+7+0 4+7+0 4+9+0", "M+030", {30, 45}, {0, 0}},
    {"0+7+0 4+7+0 4+9+0", "M+090", {85, 110}, {0, 0}},
    {"0+7+0 4+7+0 4+9+0", "M+135", {120, 150}, {0, 0}},
    {"4+7+0 4+9+0", "U+045", {30, 45}, {30, 55}},
    {"4+7+0 4+9+0", "U+135", {100, 150}, {30, 55}},
    {"4+9+0", "M+SC", {5, 25}, {0, 0}},
    {"9+10+3", "M+000", {0, 0}, {0, 5}},
    {"9+10+3", "M+030", {22.5, 30}, {0, 5}},
    {"9+10+3", "M+060", {45, 60}, {0, 5}},
    {"9+10+3", "M+090", {90, 90}, {0, 15}},
    {"9+10+3", "M+135", {110, 135}, {0, 15}},
    {"9+10+3", "M+180", {180, 180}, {0, 15}},
    {"9+10+3", "U+000", {0, 0}, {30, 45}},
    {"9+10+3", "U+045", {45, 60}, {30, 45}},
    {"9+10+3", "U+090", {90, 90}, {30, 45}},
    {"9+10+3", "U+135", {110, 135}, {30, 45}},
    {"9+10+3", "U+180", {180, 180}, {30, 45}},
    {"9+10+3", "B+045", {45, 60}, {-30, -15}},
});

constexpr std::string_view itu_layouts =
    "0+2+0 0+5+0 2+5+0 4+5+0 4+5+1 3+7+0 4+9+0 9+10+3 0+7+0 4+7+0";
constexpr double forgiven_degrees = 2;     // what a tape measure can do
constexpr double resembling_degrees = 20;  // further out, it is some other rig

// A real speaker, taken as one of a layout's.
struct Casting {
  int channel;
  std::string label;
  Polar actual;
  AngleRange azimuth;
  AngleRange elevation;
  double outside = 0;  // degrees from the nearest direction that is allowed
  double cost = 0;     // the same, with ties broken by the nominal direction
};

Casting cast_as(const Speaker& speaker, std::string_view layout, const PresetSpeaker& part) {
  const Polar nominal = part.position;
  Casting casting{speaker.channel,
                  part.name,
                  to_polar(speaker.position),
                  {nominal.azimuth, nominal.azimuth},
                  {nominal.elevation, nominal.elevation}};
  std::string left_label = part.name;
  std::ranges::replace(left_label, '-', '+');
  for (const auto& [layouts, label, azimuth, elevation] : leeways) {
    if (label != left_label || layouts.find(layout) == std::string_view::npos) continue;
    casting.azimuth = nominal.azimuth < 0 ? AngleRange{-azimuth.most, -azimuth.least} : azimuth;
    casting.elevation = elevation;
  }
  const double unwrapped = nominal.azimuth + wrap_azimuth(casting.actual.azimuth - nominal.azimuth);
  const Polar allowed{
      std::clamp(unwrapped, casting.azimuth.least, casting.azimuth.most),
      std::clamp(casting.actual.elevation, casting.elevation.least, casting.elevation.most)};
  casting.outside = degrees_between(speaker.position, to_vector(allowed));
  casting.cost = casting.outside + 0.1 * degrees_between(speaker.position, to_vector(nominal));
  return casting;
}

// One for each speaker, whatever their order; or none, if the rig does not resemble the layout.
std::vector<Casting> cast_rig(std::span<const Speaker> mains, std::string_view layout) {
  auto parts = find_preset(layout, 1).value_or(std::vector<PresetSpeaker>());
  std::erase_if(parts, [](const PresetSpeaker& part) { return part.is_sub; });
  if (parts.size() != mains.size()) return {};
  std::vector<Casting> open;
  for (const Speaker& speaker : mains) {
    if (length(speaker.position) == 0) return {};
    for (const PresetSpeaker& part : parts) open.push_back(cast_as(speaker, layout, part));
  }
  std::vector<Casting> cast;
  while (!open.empty()) {
    const Casting& best = cast.emplace_back(*std::ranges::min_element(open, {}, &Casting::cost));
    if (best.outside > resembling_degrees) return {};
    std::erase_if(open, [&](const Casting& other) {
      return other.channel == best.channel || other.label == best.label;
    });
  }
  std::ranges::sort(cast, {}, &Casting::channel);
  return cast;
}

std::string range_in_words(AngleRange range) {
  return range.least == range.most ? fmt::format("{:g}°", range.least)
                                   : fmt::format("{:g}° to {:g}°", range.least, range.most);
}

PlacementWarning casting_warning(const Casting& casting, std::string_view layout) {
  const int number = casting.channel + 1;
  return {"standard",
          {number},
          fmt::format("Speaker {} is at azimuth {}°, elevation {}°; ITU-R BS.2051 puts {} of {} at "
                      "azimuth {}, elevation {}.",
                      number, std::lround(casting.actual.azimuth),
                      std::lround(casting.actual.elevation), casting.label, layout,
                      range_in_words(casting.azimuth), range_in_words(casting.elevation))};
}

}  // namespace

std::vector<PlacementWarning> standard_warnings(std::span<const Speaker> mains) {
  std::vector<PlacementWarning> warnings;
  std::optional<double> least_cost;
  for (const std::string_view layout : split(itu_layouts, ' ')) {
    const std::vector<Casting> cast = cast_rig(mains, layout);
    double cost = 0;
    for (const Casting& casting : cast) cost += casting.cost;
    if (cast.empty() || (least_cost && cost >= *least_cost)) continue;
    least_cost = cost;
    warnings.clear();
    for (const Casting& casting : cast) {
      if (casting.outside > forgiven_degrees) warnings.push_back(casting_warning(casting, layout));
    }
  }
  return warnings;
}

}  // namespace rotunda
