#include "automix/masking.h"

#include <algorithm>
#include <numeric>

#include "automix/scoring.h"

namespace rotunda {
namespace {

Energies all_outputs_of(const HeardTrack& track) {
  Energies sum;
  for (const Energies& output : track) add_energies(sum, output);
  return sum;
}

const BarkValues& cells_on(const HeardTrack& track, std::size_t output, std::size_t frame) {
  static constexpr BarkValues silence = {};
  const bool held = output < track.size() && frame < track[output].frames.size();
  return held ? track[output].frames[frame] : silence;
}

// Lowers each track's ratios of threshold to energy to those on one output, where they are less.
void hear_output(std::span<const HeardTrack> tracks, std::size_t output, std::size_t frame,
                 std::span<BarkValues> ratios) {
  std::array<double, bark_bands> mix = {};
  for (const HeardTrack& track : tracks) {
    std::ranges::transform(mix, cells_on(track, output, frame), mix.begin(), std::plus());
  }
  for (std::size_t track = 0; track < tracks.size(); ++track) {
    const BarkValues& own = cells_on(tracks[track], output, frame);
    std::array<double, bark_bands> rest = {};
    std::ranges::transform(mix, own, rest.begin(), std::minus());
    for (int band = 0; band < bark_bands; ++band) {
      if (own[band] == 0) continue;  // what is not on an output is not heard there
      const double threshold =
          std::transform_reduce(rest.begin(), rest.end(), spreading()[band].begin(), 0.0);
      float& ratio = ratios[track][band];
      ratio = static_cast<float>(std::min<double>(ratio, threshold / own[band]));
    }
  }
}

}  // namespace

Masking measure_masking(std::span<const HeardTrack> tracks) {
  std::vector<Energies> wholes;
  std::vector<float> floors;
  std::size_t outputs = 0;
  std::size_t frames = 0;
  for (const HeardTrack& track : tracks) {
    const Energies& whole = wholes.emplace_back(all_outputs_of(track));
    float loudest = 0;
    for (const BarkValues& cells : whole.frames)
      loudest = std::max(loudest, std::ranges::max(cells));
    floors.push_back(loudest * counted_share);
    outputs = std::max(outputs, track.size());
    frames = std::max(frames, whole.frames.size());
  }
  std::vector<double> sums(tracks.size());
  std::vector<double> counts(tracks.size());
  std::vector<BarkValues> ratios(tracks.size());
  for (std::size_t frame = 0; frame < frames; ++frame) {
    for (BarkValues& cells : ratios) cells.fill(fully_masked_ratio);
    for (std::size_t output = 0; output < outputs; ++output)
      hear_output(tracks, output, frame, ratios);
    for (std::size_t track = 0; track < tracks.size(); ++track) {
      if (frame >= wholes[track].frames.size()) continue;
      for (int band = 0; band < bark_bands; ++band) {
        const bool counted = wholes[track].frames[frame][band] > floors[track];
        counts[track] += counted ? 1 : 0;
        if (!counted) ratios[track][band] = 0;
      }
      sums[track] += sum_of_scores(ratios[track]);
    }
  }
  return summarise_masking(sums, counts);
}

Masking measure_mono_masking(std::span<const HeardTrack> tracks) {
  std::vector<HeardTrack> summed;
  for (const HeardTrack& track : tracks) summed.push_back({all_outputs_of(track)});
  return measure_masking(summed);
}

double masking_release(double mono, double placed) { return mono > 0 ? 1 - placed / mono : 0; }

}  // namespace rotunda
