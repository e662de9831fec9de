#include "automix/directivity_score.h"

#include <algorithm>
#include <cmath>

#include "automix/scoring.h"

namespace rotunda {
namespace {

constexpr int score_lanes = 4;
constexpr std::size_t most_score_width = 32;  // 128 ratios of up to 100 multiply within a double

}  // namespace

DirectivityScore::DirectivityScore(const MaskingModel& model, int first, int end, int outputs)
    : width_(
          std::min<std::size_t>((end - first + score_lanes - 1) / score_lanes, most_score_width)),
      outputs_(outputs),
      tracks_(model.tracks()),
      all_(width_ * bark_bands * outputs) {
  const int frames = std::min(end - first, static_cast<int>(width_) * score_lanes);
  int sounding = 0;
  for (int number = 0; number < model.tracks(); ++number) sounding += model.silent(number) ? 0 : 1;
  for (int number = 0; number < model.tracks(); ++number) {
    Track& track = tracks_[number];
    track.energy.resize(width_ * bark_bands);
    track.inverse = track.energy;
    track.spread = all_;
    if (model.silent(number) || frames == 0) continue;
    track.weight = model.sounding_frames() / (model.counted_cells(number) * frames * sounding);
    for (int band = 0; band < bark_bands; ++band) {
      for (int frame = 0; frame < frames; ++frame) {
        const std::size_t at = band * width_ + frame / score_lanes;
        const float energy = model.energy(number, band)[first + frame];
        const bool counts = model.counts(number, band)[first + frame] > 0;
        track.energy[at][frame % score_lanes] = energy;
        track.inverse[at][frame % score_lanes] = counts ? 1 / std::max(energy, 1e-20F) : 0;
      }
    }
  }
}

// Summed afresh, since taking a loud track off again would leave its rounding behind.
void DirectivityScore::leave_out(int track) {
  left_out_ = track;
  rest_.assign(all_.size(), Lanes{});
  for (int other = 0; other < std::ssize(tracks_); ++other) {
    if (other == track) continue;
    const Lanes* spread = tracks_[other].spread.data();
    for (Lanes& sum : rest_) sum += *spread++;
  }
}

void DirectivityScore::place(int track, const OutputShares& shares) {
  if (track != left_out_) leave_out(track);
  Track& placed = tracks_[track];
  placed.shares = shares;
  const std::size_t width = width_;
  for (int output = 0; output < outputs_; ++output) {
    for (int band = 0; band < bark_bands; ++band) {
      const std::size_t row = (output * bark_bands + band) * width;
      Lanes* spread = placed.spread.data() + row;
      std::fill_n(spread, width, Lanes{});
      const int last = std::min(band + spread_down, bark_bands - 1);
      for (int from = std::max(band - spread_up, 0); from <= last; ++from) {
        const float gain = shares[output][from] * spreading()[band][from];
        const Lanes* energy = placed.energy.data() + from * width;
        for (std::size_t at = 0; at < width; ++at) spread[at] += gain * energy[at];
      }
      Lanes* all = all_.data() + row;
      const Lanes* rest = rest_.data() + row;
      for (std::size_t at = 0; at < width; ++at) all[at] = rest[at] + spread[at];
    }
  }
}

double DirectivityScore::cell_scores(const Track& track, int band) const {
  const std::size_t width = width_;
  std::array<Lanes, most_score_width> least;
  least.fill(Lanes{} + 1e12F);
  for (int output = 0; output < outputs_; ++output) {
    // An output that it all but misses is not where it is heard, and rounding would rule there.
    const float share = track.shares[output][band];
    if (share < 1e-4F) continue;
    const float boost = 1 / share;
    const std::size_t row = (output * bark_bands + band) * width;
    const Lanes* all = all_.data() + row;
    const Lanes* own = track.spread.data() + row;
    for (std::size_t at = 0; at < width; ++at) {
      const Lanes threshold = (all[at] - own[at]) * boost;
      least[at] = threshold < least[at] ? threshold : least[at];
    }
  }
  // The sum of the cells' logarithms is the logarithm of their product.
  double product = 1;
  for (std::size_t at = 0; at < width; ++at) {
    Lanes ratio = least[at] * track.inverse[band * width + at];
    ratio = ratio > 1 ? ratio : Lanes{} + 1;
    ratio = ratio < fully_masked_ratio ? ratio : Lanes{} + fully_masked_ratio;
    product *= ratio[0] * ratio[1] * ratio[2] * ratio[3];
  }
  return std::log10(product) / 2;
}

double DirectivityScore::total() const {
  double sum = 0;
  for (const Track& track : tracks_) {
    for (int band = 0; band < bark_bands && track.weight > 0; ++band) {
      sum += track.weight * cell_scores(track, band);
    }
  }
  return sum;
}

}  // namespace rotunda
