#include "space/placement_warnings.h"

#include <fmt/format.h>

#include <algorithm>

#include "space/separation.h"

namespace rotunda {
namespace {

using Warnings = std::vector<PlacementWarning>;

constexpr double farthest_advised = 5.005;  // metres; the fraction forgives rounded coordinates
// Degrees. 5.1's sides are 80 apart, where the energy vector midway is down to 0.77.
constexpr double widest_advised_gap = 80.5;
constexpr double ear_layer_depth = 20;  // degrees of elevation

void warn_of_distance(std::span<const Speaker> mains, Warnings& warnings) {
  std::vector<int> numbers;
  double farthest = 0;
  for (const auto& [channel, position] : mains) {
    if (length(position) <= farthest_advised) continue;
    numbers.push_back(channel + 1);
    farthest = std::max(farthest, length(position));
  }
  if (numbers.empty()) return;
  std::ranges::sort(numbers);
  const std::string subject =
      numbers.size() == 1 ? fmt::format("Speaker {} is {:.2f} m away", numbers[0], farthest)
      : numbers.size() <= 8
          ? fmt::format("Speakers {} are up to {:.2f} m away", fmt::join(numbers, ", "), farthest)
          : fmt::format("{} speakers are up to {:.2f} m away", numbers.size(), farthest);
  warnings.push_back({"far", numbers, subject + "; beyond 5 m the room tends to blur the image."});
}

PlacementWarning gap_warning(const Speaker& first, const Speaker& second, double angle) {
  const std::vector<int> numbers = {first.channel + 1, second.channel + 1};
  return {"gap", numbers,
          fmt::format("Speakers {} and {} are {:.0f}° apart, too wide for a phantom image.",
                      numbers[0], numbers[1], angle)};
}

// A gap of over half a turn is no fault, but the open side of a frontal rig.
void warn_of_gaps_round(std::vector<Speaker> layer, Warnings& warnings) {
  const auto azimuth = [](const Speaker& speaker) { return to_polar(speaker.position).azimuth; };
  std::ranges::stable_sort(layer, {}, azimuth);
  for (std::size_t index = 0; index < layer.size(); ++index) {
    const bool is_last = index + 1 == layer.size();
    const Speaker& next = layer[is_last ? 0 : index + 1];
    const double turn = azimuth(next) - azimuth(layer[index]) + (is_last ? 360 : 0);
    const double angle = degrees_between(layer[index].position, next.position);
    const bool is_said = is_last && layer.size() == 2 && turn > 179.5;
    if (angle > widest_advised_gap && turn < 180.5 && !is_said)
      warnings.push_back(gap_warning(layer[index], next, angle));
  }
}

// Round the layer nearest ear level, and from each speaker off it to its nearest neighbour.
void warn_of_gaps(std::vector<Speaker> mains, Warnings& warnings) {
  std::erase_if(mains, [](const Speaker& speaker) { return length(speaker.position) == 0; });
  if (mains.size() < 2) return;
  const auto tilt = [](const Speaker& each) { return std::abs(to_polar(each.position).elevation); };
  const double least_tilt = tilt(std::ranges::min(mains, {}, tilt));
  std::vector<Speaker> layer;
  for (const Speaker& speaker : mains) {
    if (tilt(speaker) <= least_tilt + ear_layer_depth) {
      layer.push_back(speaker);
      continue;
    }
    const auto away = [&](const Speaker& other) {
      return other == speaker ? 360 : degrees_between(speaker.position, other.position);
    };
    const Speaker nearest = std::ranges::min(mains, {}, away);
    if (away(nearest) > widest_advised_gap)
      warnings.push_back(gap_warning(speaker, nearest, away(nearest)));
  }
  warn_of_gaps_round(std::move(layer), warnings);
}

}  // namespace

std::vector<PlacementWarning> placement_warnings(std::span<const Speaker> mains) {
  Warnings warnings;
  warn_of_distance(mains, warnings);
  warn_of_gaps({mains.begin(), mains.end()}, warnings);
  std::ranges::move(standard_warnings(mains), std::back_inserter(warnings));
  return warnings;
}

}  // namespace rotunda
