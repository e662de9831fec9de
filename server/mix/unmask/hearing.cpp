#include "mix/unmask/hearing.h"

#include <numeric>

#include "automix/pan_curve.h"

namespace rotunda {
namespace {

double bark_of_cell(int cell) {
  const double hertz = pan_axis_hertz((cell + 0.5) / unmask_cells);
  return 13 * std::atan(0.00076 * hertz) + 3.5 * std::atan(std::pow(hertz / 7500, 2));
}

}  // namespace

float shared_magnitude(const UnmaskVoice& first, const UnmaskVoice& second, std::int64_t newest) {
  UnmaskCells sums = {};  // one for each cell, so that the loop runs in vectors
  for (int age = 0; age < recent_glimpses; ++age) {
    const float* one = first.glimpse(newest - age).data();
    const float* other = second.glimpse(newest - age).data();
    for (int cell = 0; cell < unmask_cells; ++cell) sums[cell] += one[cell] * other[cell];
  }
  return std::reduce(sums.begin(), sums.end());
}

// Schroeder's spreading function, lowered 6 dB.
MaskingMeter::MaskingMeter() {
  for (int masker = 0; masker < unmask_cells; ++masker) {
    for (int cell = 0; cell < unmask_cells; ++cell) {
      const double above = bark_of_cell(cell) - bark_of_cell(masker) + 0.474;
      const double decibels = 15.81 + 7.5 * above - 17.5 * std::hypot(1, above) - 6;
      spreading_[masker][cell] =
          decibels < -100 ? 0 : static_cast<float>(std::pow(10, decibels / 10));
    }
  }
}

void MaskingMeter::add(const UnmaskVoice& voice, std::int64_t newest) {
  for (int age = 0; age < recent_glimpses; ++age) {
    const UnmaskCells& own = voice.glimpse(newest - age);
    for (int cell = 0; cell < unmask_cells; ++cell) mix_[age][cell] += own[cell] * own[cell];
  }
}

void MaskingMeter::measure(const UnmaskVoice& voice, std::int64_t newest,
                           UnmaskCells& masked) const {
  float quietest = 1e-6F;  // that counts: 40 dB under its loudest cell, and never silence
  for (int age = 0; age < recent_glimpses; ++age)
    quietest = std::max(quietest, 0.01F * std::ranges::max(voice.glimpse(newest - age)));

  UnmaskCells scores = {};
  UnmaskCells counts = {};
  for (int age = 0; age < recent_glimpses; ++age) {
    const UnmaskCells& own = voice.glimpse(newest - age);
    UnmaskCells thresholds = {};
    for (int masker = 0; masker < unmask_cells; ++masker) {
      const float rest = std::max(0.0F, mix_[age][masker] - own[masker] * own[masker]);
      for (int cell = 0; cell < unmask_cells; ++cell)
        thresholds[cell] += rest * spreading_[masker][cell];
    }
    for (int cell = 0; cell < unmask_cells; ++cell) {
      if (own[cell] < quietest) continue;
      const float under = thresholds[cell] / (own[cell] * own[cell]);
      scores[cell] += under > 100 ? 1 : under > 1 ? std::log10(under) / 2 : 0;
      ++counts[cell];
    }
  }

  constexpr int reach = 3;  // cells, of a triangle
  for (int cell = 0; cell < unmask_cells; ++cell) {
    float score = 0;
    float count = 0;
    for (int near = std::max(0, cell - reach); near <= std::min(unmask_cells - 1, cell + reach);
         ++near) {
      const auto weight = static_cast<float>(reach + 1 - std::abs(near - cell));
      score += weight * scores[near];
      count += weight * counts[near];
    }
    if (count > 0) masked[cell] = score / count;
  }
}

}  // namespace rotunda
