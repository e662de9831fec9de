#include "automix/running_masking.h"

#include <algorithm>
#include <numeric>

#include "automix/scoring.h"

namespace rotunda {

RunningMasking::RunningMasking(const MaskingModel& model, const LeftShares& shares)
    : model_(model),
      shares_(model.tracks()),
      kept_(model.tracks()),
      kept_scores_(model.tracks()),
      raised_(static_cast<std::size_t>(model.tracks() + 1) * bark_bands * model.frames()),
      inverses_(raised_.size()),
      mono_(raised_.size()),
      scoring_(model.tracks()),
      scratch_(model.frames()) {
  // With everything on the left, the left is the mono sum.
  BarkValues whole = {};
  whole.fill(1);
  for (int track = 0; track < model.tracks(); ++track) move_track(track, whole);
  for (int track = 0; track < model.tracks(); ++track) {
    cells_.push_back(model.counted_cells(track));
    for (int band = 0; band < bark_bands; ++band) {
      for (int frame = 0; frame < model.frames(); ++frame) {
        if (model.counts(track, band)[frame] == 0) continue;
        const float inverse = 1 / model.energy(track, band)[frame];
        const float ratio =
            (row(raised_, model.tracks(), band)[frame] - row(raised_, track, band)[frame]) *
            inverse;
        if (ratio <= 1) continue;  // and so it is clear on one side, wherever the tracks go
        row(inverses_, track, band)[frame] = inverse;
        row(mono_, track, band)[frame] = ratio;
        scoring_[track][band] += 1;
      }
    }
  }
  attempt(shares);
  keep();
}

void RunningMasking::keep() {
  kept_ = shares_;
  kept_scores_ = scores_;
}

void RunningMasking::move_track(int track, const BarkValues& shares) {
  if (shares == shares_[track]) return;
  const int frames = model_.frames();
  for (int band = 0; band < bark_bands; ++band) {
    float* own = row(raised_, track, band);
    float* all = row(raised_, model_.tracks(), band);
    const int last = std::min(band + spread_down, bark_bands - 1);
    for (int from = std::max(band - spread_up, 0); from <= last; ++from) {
      if (shares[from] == shares_[track][from]) continue;
      const float weight = spreading()[band][from] * (shares[from] - shares_[track][from]);
      const float* cells = model_.energy(track, from);
#pragma omp simd
      for (int frame = 0; frame < frames; ++frame) {
        const float change = weight * cells[frame];
        own[frame] += change;
        all[frame] += change;
      }
    }
  }
  shares_[track] = shares;
}

float RunningMasking::score_row(int track, int band) {
  if (scoring_[track][band] == 0) return 0;
  const float* own = row(raised_, track, band);
  const float* all = row(raised_, model_.tracks(), band);
  const float* inverses = row(inverses_, track, band);
  const float* mono = row(mono_, track, band);
  const float left_scale = 1 / shares_[track][band];
  const float right_scale = 1 / (1 - shares_[track][band]);
  float* ratios = scratch_.data();
  const int frames = model_.frames();
#pragma omp simd
  for (int frame = 0; frame < frames; ++frame) {
    const float from_left = (all[frame] - own[frame]) * inverses[frame];
    const float left = from_left * left_scale;
    const float right = (mono[frame] - from_left) * right_scale;
    ratios[frame] = left < right ? left : right;
  }
  return static_cast<float>(sum_of_scores(scratch_));
}

Masking RunningMasking::attempt(const LeftShares& shares) {
  int first = bark_bands;
  int last = -1;
  for (int track = 0; track < model_.tracks(); ++track) {
    move_track(track, shares[track]);
    for (int band = 0; band < bark_bands; ++band) {
      if (shares[track][band] == kept_[track][band]) continue;
      first = std::min(first, std::max(band - spread_down, 0));
      last = std::max(last, std::min(band + spread_up, bark_bands - 1));
    }
  }
  scores_ = kept_scores_;
  std::vector<double> sums(model_.tracks());
  for (int track = 0; track < model_.tracks(); ++track) {
    for (int band = first; band <= last; ++band) scores_[track][band] = score_row(track, band);
    sums[track] = std::reduce(scores_[track].begin(), scores_[track].end(), 0.0);
  }
  return summarise_masking(sums, cells_);
}

}  // namespace rotunda
