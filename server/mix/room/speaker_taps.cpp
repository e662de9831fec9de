#include "mix/room/speaker_taps.h"

#include <bit>
#include <random>

#include "dsp/reverb_kernels.h"

namespace rotunda {
namespace {

constexpr double tap_cell_seconds = 0.006;  // a speaker has one tap in each
constexpr double latest_speaker_seconds = 0.3;

double speaker_distance(const Speaker& speaker) { return std::max(0.5, length(speaker.position)); }

// A zone's speakers come in groups of eight. Within a group they share their taps, with the signs
// of different rows of a Hadamard matrix, so they are uncorrelated and their powers sum to a flat
// spectrum. Groups keep apart by taking different places in each cell.
SpeakerTaps::Row tap_row(int zone, int member, int members, bool measured, double rate) {
  const int group = member / most_speaker_taps;
  const int groups = (members + most_speaker_taps - 1) / most_speaker_taps;
  const auto needed = static_cast<int>(std::bit_ceil(static_cast<unsigned>(members)));
  SpeakerTaps::Row row{.zone = zone,
                       .count = measured ? std::min(needed, most_speaker_taps) : most_speaker_taps};
  // In a short decay a late tap has more power than an early one, and the signs no longer cancel. A
  // network's lines differ already, so its taps spread only as far as its groups need.
  const double cell =
      measured ? tap_cell_seconds : std::min(tap_cell_seconds, 0.0005 * groups * groups);
  std::mt19937 places(zone);
  std::mt19937 signs(1000 + zone + zone_count * group);
  for (int index = 0; index < row.count; ++index) {
    const double drawn = index == 0 ? 0 : 0.001 * static_cast<double>(places() % 1000);
    const double place = 0.8 * std::fmod(drawn + static_cast<double>(group) / groups, 1);
    const unsigned flips = std::popcount(static_cast<unsigned>(member & index)) +
                           (index == 0 ? 0 : static_cast<unsigned>(signs() & 1));
    row.taps[index] = {.line = measured ? 0 : (2 * index + 3 * group) % network_lines,
                       .delay = static_cast<int>((index + place) * cell * rate),
                       .gain = (flips % 2 == 0 ? 1.0F : -1.0F) / std::sqrt(1.0F * row.count)};
  }
  return row;
}

}  // namespace

SpeakerTaps lay_speaker_taps(const RoomZones& zones, bool measured, double rate) {
  // A response comes later and quieter from speakers that are farther out.
  const auto power_of = [measured](const Speaker& speaker) {
    return measured ? 1 / speaker_distance(speaker) : 1;
  };
  double total = 0;
  double nearest = 2 * farthest_metres;
  for (const Speaker& speaker : zones.rig->mains) {
    total += power_of(speaker);
    nearest = std::min(nearest, speaker_distance(speaker));
  }

  SpeakerTaps table;
  std::array<int, zone_count> members = {};
  for (const Speaker& speaker : zones.rig->mains) {
    const int zone = zones.zone_of[speaker.channel];
    SpeakerTaps::Row& row = table.rows[table.count++];
    row = tap_row(zone, members[zone]++, zones.sizes[zone], measured, rate);
    row.channel = speaker.channel;
    const double later = measured ? (speaker_distance(speaker) - nearest) / speed_of_sound : 0;
    for (SpeakerTaps::Tap& tap : std::span(row.taps.data(), row.count)) {
      tap.delay += static_cast<int>(std::lround(std::min(later, latest_speaker_seconds) * rate));
      tap.gain *= static_cast<float>(std::sqrt(power_of(speaker) / total));
    }
  }
  return table;
}

int longest_speaker_tap(bool measured, double rate) {
  const double later = measured ? latest_speaker_seconds : 0;
  return static_cast<int>((most_speaker_taps * tap_cell_seconds + later) * rate);
}

}  // namespace rotunda
