#pragma once

#include "mix/equaliser.h"

namespace rotunda {

// Bands in a row, as stages for the filter kernel. Flat ones cost nothing. Audio thread.
class FilterChain {
 public:
  // A speaker's EQ, two placement shelves and two halves of a crossover.
  static constexpr std::size_t most_bands = equaliser_band_count + 4;
  using Bands = std::array<BandSetting, most_bands>;

  FilterChain() = default;
  FilterChain(const FilterChain&) = delete;  // its stages point into it
  FilterChain& operator=(const FilterChain&) = delete;

  // With no steps it is there at once, and forgets what it has heard.
  void aim(const Bands& wanted, double rate, int steps);
  // Call once a step, before reading.
  void advance() {
    if (moving_) advance_bands();
  }
  std::span<const FilterStage> stages() const { return std::span(stages_).first(stage_count_); }

 private:
  void advance_bands();

  bool moving_ = false;
  std::size_t stage_count_ = 0;
  Bands settings_;
  std::array<EqualiserBand, most_bands> bands_;
  std::array<FilterStage, most_bands> stages_;
};

}  // namespace rotunda
