#include <algorithm>
#include <cmath>
#include <numeric>

#include "automix/scoring.h"

namespace rotunda {
namespace {

float loudest_cell_of(const Energies& track) {
  float loudest = 0;
  for (const BarkValues& cells : track.frames) loudest = std::max(loudest, std::ranges::max(cells));
  return loudest;
}

// One frame from each of `kept` equal parts. Its place in its part wanders by the golden ratio, so
// that the choice cannot fall in step with a beat.
std::size_t frame_to_keep(std::size_t index, std::size_t kept, std::size_t all) {
  const std::size_t first = index * all / kept;
  const std::size_t end = (index + 1) * all / kept;
  const auto length = static_cast<double>(end - first);
  return first +
         static_cast<std::size_t>(length * std::fmod(0.618034 * static_cast<double>(index), 1));
}

std::vector<OutputShares> all_on_one_output(int tracks) {
  BarkValues whole = {};
  whole.fill(1);
  return {static_cast<std::size_t>(tracks), OutputShares{whole}};
}

}  // namespace

MaskingModel::MaskingModel(const Analysis& analysis, int most_frames)
    : tracks_(static_cast<int>(analysis.tracks.size())), counted_cells_(tracks_) {
  std::size_t all = 0;
  float loudest = 0;
  for (const Energies& track : analysis.tracks) {
    all = std::max(all, track.frames.size());
    loudest = std::max(loudest, loudest_cell_of(track));
  }
  sounding_frames_ = static_cast<int>(std::min<std::size_t>(all, most_frames));
  frames_ = (sounding_frames_ + 7) / 8 * 8;
  energy_.resize(row(tracks_, 0));
  counts_.resize(energy_.size());
  for (int track = 0; track < tracks_; ++track) {
    const Energies& given = analysis.tracks[track];
    const float floor = loudest_cell_of(given) * counted_share;
    for (int frame = 0; frame < sounding_frames_; ++frame) {
      const std::size_t kept = frame_to_keep(frame, sounding_frames_, all);
      for (int band = 0; band < bark_bands && kept < given.frames.size(); ++band) {
        const float cell = given.frames[kept][band];
        if (cell <= loudest * 1e-15F) continue;  // keeps products clear of subnormal numbers
        energy_[row(track, band) + frame] = cell / loudest;
        counts_[row(track, band) + frame] = cell > floor ? 1 : 0;
        counted_cells_[track] += cell > floor ? 1 : 0;
      }
    }
  }
}

std::vector<BarkValues> MaskingModel::score(std::span<const OutputShares> shares, int first,
                                            int end) const {
  const auto count = static_cast<std::size_t>(end - first);
  std::vector<BarkValues> sums(tracks_);
  std::vector<float> raised(tracks_ * count);  // the threshold that each track raises
  std::vector<float> mix(count);
  std::vector<float> least(tracks_ * count);  // threshold over share, on the best output
  for (int band = 0; band < bark_bands && tracks_ > 0; ++band) {
    std::ranges::fill(least, fully_masked_ratio);
    for (std::size_t output = 0; output < shares[0].size(); ++output) {
      std::ranges::fill(raised, 0.0F);
      std::ranges::fill(mix, 0.0F);
      for (int track = 0; track < tracks_; ++track) {
        float* own = raised.data() + track * count;
        const int last = std::min(band + spread_down, bark_bands - 1);
        for (int from = std::max(band - spread_up, 0); from <= last; ++from) {
          const float weight = spreading()[band][from] * shares[track][output][from];
          if (weight < 1e-15F) continue;
          const float* cells = energy(track, from) + first;
#pragma omp simd
          for (std::size_t frame = 0; frame < count; ++frame) own[frame] += weight * cells[frame];
        }
#pragma omp simd
        for (std::size_t frame = 0; frame < count; ++frame) mix[frame] += own[frame];
      }
      for (int track = 0; track < tracks_; ++track) {
        if (shares[track][output][band] < 1e-12F) continue;
        const float inverse = 1 / shares[track][output][band];
        const float* own = raised.data() + track * count;
        float* best = least.data() + track * count;
#pragma omp simd
        for (std::size_t frame = 0; frame < count; ++frame) {
          const float here = (mix[frame] - own[frame]) * inverse;
          best[frame] = here < best[frame] ? here : best[frame];
        }
      }
    }
    for (int track = 0; track < tracks_; ++track) {
      float* ratios = least.data() + track * count;
      const float* cells = energy(track, band) + first;
      const float* counted = counts(track, band) + first;
#pragma omp simd
      for (std::size_t frame = 0; frame < count; ++frame) {
        ratios[frame] *= counted[frame] / (cells[frame] + 1e-20F);
      }
      sums[track][band] = static_cast<float>(sum_of_scores({ratios, count}));
    }
  }
  return sums;
}

Masking MaskingModel::masking(std::span<const OutputShares> shares, double from, double to) const {
  const auto frame_at = [this](double place) {
    return static_cast<int>(std::lround(std::clamp(place, 0.0, 1.0) * sounding_frames_));
  };
  const int first = frame_at(from);
  const int end = std::max(first, frame_at(to));
  const std::vector<BarkValues> scores = score(shares, first, end);
  std::vector<double> sums(tracks_);
  std::vector<double> cells = counted_cells_;
  for (int track = 0; track < tracks_; ++track) {
    sums[track] = std::reduce(scores[track].begin(), scores[track].end(), 0.0);
    if (end - first == sounding_frames_) continue;
    cells[track] = 0;
    for (int band = 0; band < bark_bands; ++band) {
      cells[track] += std::reduce(counts(track, band) + first, counts(track, band) + end);
    }
  }
  return summarise_masking(sums, cells);
}

Masking MaskingModel::masking(std::span<const OutputShares> shares) const {
  return masking(shares, 0, 1);
}

Masking MaskingModel::mono() const { return masking(all_on_one_output(tracks_)); }

std::vector<BarkValues> MaskingModel::mono_bands() const {
  std::vector<BarkValues> scores = score(all_on_one_output(tracks_), 0, frames_);
  for (int track = 0; track < tracks_; ++track) {
    for (int band = 0; band < bark_bands; ++band) {
      scores[track][band] /=
          std::max(1.0F, std::reduce(counts(track, band), counts(track, band) + frames_));
    }
  }
  return scores;
}

}  // namespace rotunda
