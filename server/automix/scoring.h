#pragma once

// What the masking measure and its two quicker forms have in common.

#include "automix/masking.h"

namespace rotunda {

inline constexpr float fully_masked_ratio = 100;  // of threshold to energy: 20 dB
inline constexpr float counted_share = 1e-4F;     // of a track's loudest cell: -40 dB

// The searches leave out what spreads further than this many bands, which is under -60 dB.
inline constexpr int spread_down = 3;
inline constexpr int spread_up = 7;

// Entry [to][from] is the threshold that unit energy in one band raises in another.
const std::array<BarkValues, bark_bands>& spreading();

// The sum of some cells' scores, from their ratios of threshold to energy.
double sum_of_scores(std::span<const float> ratios);

// From each track's sum of scores, and how many cells that is.
Masking summarise_masking(std::span<const double> sums, std::span<const double> cells);

}  // namespace rotunda
