#pragma once

#include <span>
#include <vector>

#include "dsp/aligned.h"

namespace rotunda {

enum class BandScale { erb, log, linear };

// The frequency at a share of the way up a scale that ends at half the rate. `log` starts at 20 Hz.
double frequency_on_scale(BandScale scale, double share, double rate);

// A spectrum's bins, grouped into bands of equal width on a scale, from 0 Hz to half the rate. The
// bands are the same for every FFT size, so a narrow one may hold no bin.
class Bands {
 public:
  Bands(int count, BandScale scale, int bins, double rate);

  int count() const { return static_cast<int>(edges_.size()) - 1; }
  int first_bin(int band) const { return edges_[band]; }
  int end_bin(int band) const { return edges_[band + 1]; }
  std::span<const int> edges() const { return edges_; }

  // The mean of a value over a band's bins; the nearest bin's for a band with none.
  float mean(const float* per_bin, int band) const;
  // Calls `visit(first_bin, end_bin)` for the bins that smoothing can reach from bands whose value
  // is not zero. The runs start on multiples of 16, and never share one of those.
  template <typename Visit>
  void for_each_run(const float* per_band, Visit visit) const {
    int first = 0;
    int end = 0;
    for (int band = 0; band < count(); ++band) {
      if (per_band[band] == 0) continue;
      const int start = std::max(0, first_bin(band) - 2) / 16 * 16;
      if (start > end) {
        if (end > first) visit(first, end);
        first = start;
      }
      end = std::min(end_bin(band) + 2, edges_.back());
    }
    if (end > first) visit(first, end);
  }

  // Its width in bins, which need not be whole.
  float width(int band) const { return widths_[band]; }

 private:
  std::vector<int> edges_;
  std::vector<float> widths_;
};

// A value for each bin, with the margins that fill_bands and the smoothing kernels need.
class BinWeights {
 public:
  explicit BinWeights(int bins) : bins_(bins), values_(bins + 3 * margin) {}

  float* data() { return values_.data() + margin; }
  // Repeats the end bins into the margins, and gives the weights to a smoothing kernel.
  const float* padded() {
    float* bins = data();
    bins[-2] = bins[-1] = bins[0];
    bins[bins_] = bins[bins_ + 1] = bins[bins_ - 1];
    return bins;
  }

 private:
  static constexpr int margin = 16;
  int bins_;
  AlignedFloats values_;
};

// Entry `index` of a list stretched to `count` entries by straight lines; 0 for an empty list.
inline float stretched(std::span<const float> list, int index, int count) {
  const auto size = static_cast<int>(list.size());
  if (size == count) return list[index];
  if (size < 2) return size == 0 ? 0 : list[0];
  const float place = count > 1 ? static_cast<float>(index) * (size - 1) / (count - 1) : 0;
  const int below = std::min(static_cast<int>(place), size - 2);
  return list[below] + (list[below + 1] - list[below]) * (place - below);
}

}  // namespace rotunda
