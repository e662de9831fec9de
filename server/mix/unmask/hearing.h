#pragma once

#include "mix/unmask/voice.h"

namespace rotunda {

// Measures over the recent glimpses, of which `newest` is the last. Audio thread.

// The sum of |Si||Sj|. Of a voice with itself, that is its energy.
float shared_magnitude(const UnmaskVoice& first, const UnmaskVoice& second, std::int64_t newest);

// How masked each voice is by the sum of all that were added.
class MaskingMeter {
 public:
  MaskingMeter();

  void clear() { mix_ = {}; }
  void add(const UnmaskVoice& voice, std::int64_t newest);
  // From 0 to 1 for each cell, smoothed across frequency. Where the voice has been silent, what is
  // in `masked` stays.
  void measure(const UnmaskVoice& voice, std::int64_t newest, UnmaskCells& masked) const;

 private:
  std::array<UnmaskCells, unmask_cells> spreading_ = {};  // by masker: its share of each threshold
  std::array<UnmaskCells, recent_glimpses> mix_ = {};     // powers, newest first
};

}  // namespace rotunda
