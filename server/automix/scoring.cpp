#include "automix/scoring.h"

#include <algorithm>
#include <cmath>

namespace rotunda {

const std::array<BarkValues, bark_bands>& spreading() {
  static const auto table = [] {
    constexpr double lowered_by = 6;  // dB
    std::array<BarkValues, bark_bands> made = {};
    for (int to = 0; to < bark_bands; ++to) {
      for (int from = 0; from < bark_bands; ++from) {
        // Schroeder, Atal and Hall 1979.
        const double rise = to - from + 0.474;
        const double level = 15.81 + 7.5 * rise - 17.5 * std::hypot(1, rise) - lowered_by;
        // Any less would make subnormal numbers, which are slow.
        made[to][from] = level < -200 ? 0 : static_cast<float>(std::pow(10, level / 10));
      }
    }
    return made;
  }();
  return table;
}

// A sum of logarithms is the logarithm of a product. A float holds the product of 16 ratios, and a
// double that of 8 such floats, so one logarithm serves 128 cells.
double sum_of_scores(std::span<const float> ratios) {
  constexpr std::size_t lanes = 8;
  constexpr std::size_t cells_in_a_run = 16 * lanes;
  const auto held = [](float ratio) {
    const float raised = ratio > 1 ? ratio : 1;
    return raised < fully_masked_ratio ? raised : fully_masked_ratio;
  };
  double sum = 0;
  for (std::size_t cell = 0; cell < ratios.size();) {
    const std::size_t end = std::min(cell + cells_in_a_run, ratios.size());
    std::array<float, lanes> products{1, 1, 1, 1, 1, 1, 1, 1};
    for (; cell + lanes <= end; cell += lanes) {
      const float* run = ratios.data() + cell;
#pragma omp simd
      for (std::size_t lane = 0; lane < lanes; ++lane) products[lane] *= held(run[lane]);
    }
    double product = 1;
    for (; cell < end; ++cell) product *= held(ratios[cell]);
    for (const float part : products) product *= part;
    sum += std::log(product);
  }
  return sum / std::log(double{fully_masked_ratio});
}

Masking summarise_masking(std::span<const double> sums, std::span<const double> cells) {
  Masking masking{std::vector<double>(sums.size())};
  double all_cells = 0;
  double least = 1;
  double most = 0;
  for (std::size_t track = 0; track < sums.size(); ++track) {
    if (cells[track] == 0) continue;
    masking.tracks[track] = sums[track] / cells[track];
    masking.total += sums[track];
    all_cells += cells[track];
    least = std::min(least, masking.tracks[track]);
    most = std::max(most, masking.tracks[track]);
  }
  masking.total /= std::max(all_cells, 1.0);
  masking.range = std::max(most - least, 0.0);
  return masking;
}

}  // namespace rotunda
