#include "mix/outputs/filter_chain.h"

namespace rotunda {

void FilterChain::aim(const Bands& wanted, double rate, int steps) {
  for (std::size_t index = 0; index < most_bands; ++index) {
    const bool same = wanted[index] == settings_[index];
    if (same && (steps > 0 || bands_[index].is_flat())) continue;
    if (steps == 0) bands_[index] = {};
    aim_band(bands_[index], wanted[index], rate, steps);
    moving_ = true;
  }
  settings_ = wanted;
}

void FilterChain::advance_bands() {
  moving_ = false;
  stage_count_ = 0;
  for (EqualiserBand& band : bands_) {
    band.advance();
    moving_ = moving_ || !band.settled();
    if (!band.is_flat()) stages_[stage_count_++] = band.stage();
  }
}

}  // namespace rotunda
