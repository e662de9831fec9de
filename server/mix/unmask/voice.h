#pragma once

#include <array>
#include <cstdint>

namespace rotunda {

class StateList;

// Sources are compared in cells: equal shares of the pan axis, each about one ERB wide. That makes
// them alike whatever their `fft` and `bands`.
inline constexpr int unmask_cells = 40;
using UnmaskCells = std::array<float, unmask_cells>;

// A glimpse is the mean spectrum of this long. All sources end theirs on the same steps.
inline constexpr double glimpse_milliseconds = 200;
inline constexpr int recent_glimpses = 24;  // that a round goes by
inline constexpr int kept_glimpses = 32;    // the rest arrive while the round is being worked out

// What the last round decided for one source.
struct UnmaskSeat {
  template <typename Visitor>
  void visit(const Visitor& visitor) {
    visitor(moves, partner, phase, likeness, bond, masked);
  }

  bool moves = false;
  int partner = 0;     // its source's number
  double phase = 0;    // radians
  float likeness = 0;  // its highest similarity to any other, remembered through rests
  float bond = 0;      // likewise, to its partner
  UnmaskCells masked = {};
};

// One scatter's part in live unmasking. All that lasts from round to round is here and not in the
// section, so it comes and goes with its node, and a take saves it with that. Audio thread.
struct UnmaskVoice {
  enum class Part { none, heard, moving };

  // A change calls off the round that it is in.
  void take_part(Part wanted);
  void hear(const UnmaskCells& powers);  // of one frame
  void end_glimpse(std::int64_t number);
  const UnmaskCells& glimpse(std::int64_t number) const {
    return magnitudes[number & (kept_glimpses - 1)];
  }
  void keep_state(StateList& state);
  static constexpr int state_numbers = (kept_glimpses + 3) * unmask_cells;

  int source = 0;  // constant: its number
  Part part = Part::none;
  UnmaskSeat seat;
  std::int64_t round = -1;  // the step that began the round that it is in; -1 for none

  UnmaskCells power_sums = {};
  int frames = 0;  // in those sums
  std::array<UnmaskCells, kept_glimpses> magnitudes = {};
};

}  // namespace rotunda
