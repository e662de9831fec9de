#include "mix/unmask/voice.h"

#include <cmath>

#include "dsp/state_list.h"

namespace rotunda {

void UnmaskVoice::take_part(Part wanted) {
  if (wanted == part) return;
  if (part == Part::none) {
    seat = {};
    power_sums = {};
    frames = 0;
    magnitudes = {};
  }
  part = wanted;
  round = -1;
}

void UnmaskVoice::hear(const UnmaskCells& powers) {
  for (int cell = 0; cell < unmask_cells; ++cell) power_sums[cell] += powers[cell];
  ++frames;
}

void UnmaskVoice::end_glimpse(std::int64_t number) {
  UnmaskCells& ended = magnitudes[number & (kept_glimpses - 1)];
  if (frames <= 0) {  // its hop is longer than a glimpse
    ended = glimpse(number - 1);
    return;
  }
  for (int cell = 0; cell < unmask_cells; ++cell)
    ended[cell] = std::sqrt(std::max(0.0F, power_sums[cell]) / static_cast<float>(frames));
  power_sums = {};
  frames = 0;
}

void UnmaskVoice::keep_state(StateList& state) {
  state.keep("seat", seat);
  if (state.use() == StateList::Use::rejoin) {
    round = -1;  // a replay is on another clock, so it listens for itself
  } else {
    state.more(round, frames, power_sums, magnitudes);
  }
}

}  // namespace rotunda
