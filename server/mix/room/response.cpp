#include "mix/room/response.h"

#include <fmt/core.h>

#include <numeric>

#include "mix/room/response_file.h"
#include "mix/room/response_shaping.h"
#include "mix/room/zones.h"
#include "protocol/refusal.h"

namespace rotunda {
namespace {

constexpr double alike_correlation = 0.1;

// How much of each of the file's channels is heard from a direction.
std::array<double, 4> response_weights(std::size_t channels, bool fuma, Vector toward) {
  if (channels == 1) return {1};
  if (channels == 2) {
    if (toward.x == 0) return {std::sqrt(0.5), std::sqrt(0.5)};
    return {toward.x < 0 ? 1.0 : 0.0, toward.x < 0 ? 0.0 : 1.0};
  }
  // A supercardioid. In B-format, X is to the front and Y to the left.
  constexpr double all_round = 0.37;
  const Vector aimed = toward * (1 - all_round);
  if (fuma) return {all_round * std::numbers::sqrt2, aimed.y, -aimed.x, aimed.z};
  return {all_round, -aimed.x, aimed.z, aimed.y};
}

std::vector<float> heard_from(const ResponseFile& file, bool fuma, Vector toward) {
  const auto weights = response_weights(file.channels.size(), fuma, toward);
  std::vector<float> heard(file.channels[0].size());
  for (std::size_t channel = 0; channel < file.channels.size(); ++channel) {
    for (std::size_t frame = 0; frame < heard.size(); ++frame) {
      heard[frame] += static_cast<float>(weights[channel]) * file.channels[channel][frame];
    }
  }
  return heard;
}

bool are_alike(const std::vector<float>& first, const std::vector<float>& second) {
  const double product = std::inner_product(first.begin(), first.end(), second.begin(), 0.0);
  return std::abs(product) >
         alike_correlation * std::sqrt(response_energy(first) * response_energy(second));
}

}  // namespace

RoomResponse::RoomResponse(const std::filesystem::path& file, bool fuma, double rate) {
  // Higher orders of B-format begin with the first.
  ResponseFile read(file, rate, 0, 4);
  const int count = read.channels_in_file;
  const auto side = static_cast<int>(std::lround(std::sqrt(count)));
  if (count != 2 && side * side != count) {
    throw Refusal("", fmt::format("has {} channels, where a response has 1, 2 or, as B-format, "
                                  "4, 9, 16 and so on",
                                  count));
  }
  keep_reverberation(read.channels, rate);
  decay = measured_decay(read.channels, rate);

  std::vector<std::vector<float>> heard;
  std::vector<int> unaltered;
  double energy = 0;  // the mean of the zones round the listener
  for (int zone = 0; zone < zone_count; ++zone) {
    heard.push_back(heard_from(read, fuma, zone_direction(zone)));
    if (zone_direction(zone).z == 0) energy += response_energy(heard[zone]) / 8;
    const auto like_this = [&](int other) { return are_alike(heard[zone], heard[other]); };
    if (std::ranges::any_of(unaltered, like_this)) {
      scramble_phases(heard[zone], rate, zone);
    } else {
      unaltered.push_back(zone);
    }
  }
  if (energy < 1e-14) throw Refusal("", "is silent all round the listener");
  const auto gain = static_cast<float>(1 / std::sqrt(energy));
  for (std::vector<float>& samples : heard) {
    for (float& sample : samples) sample *= gain;
    zones.emplace_back(samples);
  }
}

}  // namespace rotunda
