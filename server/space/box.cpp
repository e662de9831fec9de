#include <algorithm>
#include <vector>

#include "space/panner.h"

namespace rotunda {
namespace {

// Speakers that are this near along an axis stand in the same layer, row or place.
constexpr double same_line_metres = 0.1;

constexpr std::array box_axes{&Vector::z, &Vector::y, &Vector::x};

// The rig splits into layers, each layer into rows, and each row into places.
struct Shelf {
  double coordinate = 0;
  std::vector<Shelf> parts = {};   // in order along the next axis
  std::vector<int> channels = {};  // of a place
};

Shelf shelve(std::vector<Speaker> speakers, std::size_t depth) {
  Shelf shelf;
  if (depth == box_axes.size()) {
    for (const Speaker& speaker : speakers) shelf.channels.push_back(speaker.channel);
    return shelf;
  }
  const auto along = [depth](const Speaker& speaker) { return speaker.position.*box_axes[depth]; };
  std::ranges::sort(speakers, {}, along);
  for (auto first = speakers.begin(); first != speakers.end();) {
    auto end = first + 1;
    while (end != speakers.end() && along(*end) - along(end[-1]) < same_line_metres) ++end;
    shelf.parts.push_back(shelve({first, end}, depth + 1));
    shelf.parts.back().coordinate = (along(*first) + along(end[-1])) / 2;
    first = end;
  }
  return shelf;
}

void add_shelf(const Shelf& shelf, std::size_t depth, Vector point, float gain, Gains& gains) {
  for (const int channel : shelf.channels) {
    gains.add(channel, gain / std::sqrt(static_cast<float>(shelf.channels.size())));
  }
  if (shelf.parts.empty()) return;
  const double place = point.*box_axes[depth];
  const auto above = std::ranges::upper_bound(shelf.parts, place, {}, &Shelf::coordinate);
  const Shelf& low = above == shelf.parts.begin() ? *above : above[-1];
  const Shelf& high = above == shelf.parts.end() ? low : *above;
  const double fraction =
      &low == &high ? 0 : (place - low.coordinate) / (high.coordinate - low.coordinate);
  // Rounding in a position must not wake the far side.
  constexpr double rounding = 1e-6;
  if (fraction < rounding || fraction > 1 - rounding) {
    add_shelf(fraction < rounding ? low : high, depth + 1, point, gain, gains);
    return;
  }
  const auto angle = static_cast<float>(fraction * std::numbers::pi / 2);
  add_shelf(low, depth + 1, point, gain * std::cos(angle), gains);
  add_shelf(high, depth + 1, point, gain * std::sin(angle), gains);
}

class BoxPanner final : public Panner {
 public:
  explicit BoxPanner(std::span<const Speaker> speakers)
      : speakers_(speakers.begin(), speakers.end()), rig_(shelve(speakers_, 0)) {}

  void pan(const Placement& placement, PanHint& /*hint*/, Gains& gains) const override {
    gains.count = 0;
    add_shelf(rig_, 0, placement.position, 1, gains);
    if (placement.spread <= 0) return;
    // Spread hands a growing share of the power to all speakers alike.
    const auto share = static_cast<float>(placement.spread * placement.spread);
    std::array<float, most_speakers> powers = {};
    for (const auto& [channel, gain] : gains) powers[channel] = gain * gain * (1 - share);
    gains.count = 0;
    for (const Speaker& speaker : speakers_) {
      gains.add(speaker.channel, std::sqrt(powers[speaker.channel] + share / speakers_.size()));
    }
  }

 private:
  std::vector<Speaker> speakers_;
  Shelf rig_;
};

}  // namespace

std::unique_ptr<Panner> make_box(std::span<const Speaker> speakers) {
  return std::make_unique<BoxPanner>(speakers);
}

}  // namespace rotunda
