#include "automix/directivity_rig.h"

#include <algorithm>
#include <limits>

#include "automix/pan_curve.h"

namespace rotunda {
namespace {

constexpr double radiate_width = 90;      // degrees for a pan of 1: the node's default
constexpr double centre_line = 0.01;      // metres to either side that count as the middle
constexpr double top_band_reach = 16000;  // Hz; little of a mix lies above
constexpr double wide_band_hertz = 3000;  // from here a lobe can be narrower than a band

float leftness(const Speaker& speaker) {
  if (std::abs(speaker.position.x) < centre_line) return 0.5F;
  return speaker.position.x < 0 ? 1 : 0;
}

// Takes, each time, the speaker that is furthest from all those taken.
std::vector<Speaker> widely_spread(std::span<const Speaker> speakers, std::size_t count) {
  if (speakers.size() <= count) return {speakers.begin(), speakers.end()};
  std::vector<Speaker> taken;
  std::vector<double> gaps(speakers.size(), std::numeric_limits<double>::infinity());
  while (taken.size() < count) {
    taken.push_back(speakers[std::ranges::max_element(gaps) - gaps.begin()]);
    for (std::size_t index = 0; index < gaps.size(); ++index) {
      gaps[index] = std::min(gaps[index], length(speakers[index].position - taken.back().position));
    }
  }
  return taken;
}

}  // namespace

double hertz_in_band(int band, double share) {
  const double top = band + 1 < bark_bands ? bark_lower_edges[band + 1] : top_band_reach;
  return std::lerp(bark_lower_edges[band], top, share);
}

DirectivityRig::DirectivityRig(std::span<const Speaker> speakers, std::size_t most_points)
    : points_(widely_spread(speakers, most_points)) {
  for (int index = 0; index < outputs(); ++index) points_[index].channel = index;
  panner_ = make_vbap(points_);
}

// What a pan means is in docs/unmask.md.
std::vector<double> DirectivityRig::panned_gains(Vector position, double pan) const {
  const bool is_pair = points_.size() == 2;
  Polar place = to_polar(position);
  if (!is_pair) place.azimuth -= pan * radiate_width;
  PanHint hint = 0;
  Gains found;
  panner_->pan({.position = to_vector(place)}, hint, found);
  std::vector<double> gains(points_.size());
  for (const auto& [channel, gain] : found) gains[channel] = gain;
  if (!is_pair) return gains;
  const int left = points_[0].position.x <= points_[1].position.x ? 0 : 1;
  const double home = std::atan2(gains[1 - left], gains[left]) * 4 / std::numbers::pi - 1;
  const double angle = pan_angle(home + pan * (1 - std::abs(home)));
  gains[left] = std::cos(angle);
  gains[1 - left] = std::sin(angle);
  return gains;
}

OutputShares DirectivityRig::shares(const RadiatedTrack& track) const {
  OutputShares shares(points_.size(), BarkValues{});
  std::vector<double> panned;
  std::vector<double> gains(points_.size());
  for (int band = 0; band < bark_bands; ++band) {
    const int parts = bark_lower_edges[band] < wide_band_hertz ? 1 : 2;
    for (int part = 0; part < parts; ++part) {
      const double hertz = hertz_in_band(band, (part + 0.5) / parts);
      if (track.radiator.weight < 1) {
        panned =
            panned_gains(track.radiator.position, pan_at_share(track.curve, pan_axis_share(hertz)));
      }
      radiated_gains(track.radiator, points_, hertz, panned, gains);
      for (std::size_t output = 0; output < gains.size(); ++output) {
        shares[output][band] += static_cast<float>(gains[output] * gains[output] / parts);
      }
    }
  }
  return shares;
}

BarkValues DirectivityRig::left_shares(const OutputShares& shares) const {
  BarkValues left{};
  for (int band = 0; band < bark_bands; ++band) {
    float all = 0;
    for (std::size_t output = 0; output < shares.size(); ++output) {
      left[band] += leftness(points_[output]) * shares[output][band];
      all += shares[output][band];
    }
    left[band] = all > 0 ? std::min(left[band] / all, 1.0F) : 0.5F;
  }
  return left;
}

bool DirectivityRig::has_two_sides() const {
  const auto [least, most] = std::ranges::minmax(points_, {}, leftness);
  return leftness(least) == 0 && leftness(most) == 1;
}

}  // namespace rotunda
