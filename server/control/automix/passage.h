#pragma once

#include <cstdint>
#include <memory>

#include "automix/image.h"
#include "engine/audio_tap.h"

namespace rotunda {

// A source while it has one input. Another input, or a new source of that number, has a new `id`.
struct SourceTap {
  std::uint64_t id = 0;
  std::shared_ptr<AudioTap> tap = {};
};

// About a second of the show, as the optimiser needs it. Never changes once made, so any thread
// may share it.
struct Passage {
  int row_of(std::uint64_t id) const;  // in `sources`; -1 if it was not heard

  std::vector<std::uint64_t> ids = {};
  Analysis sources = {};
  Analysis sides = {};  // the left and the right of the output
  PanningSpectrum panning = {};
};

using Passages = std::vector<std::shared_ptr<const Passage>>;  // oldest first

// Analysis frames in a passage, and the seconds that those come to.
int passage_hops(double rate);
double passage_seconds(double rate);

// Reads from `frame` to one hop past the passage's end, which the taps must have reached. It leaves
// out taps that began later, and gives null if they have moved on too far. Any thread.
std::shared_ptr<const Passage> hear_passage(std::span<const SourceTap> sources,
                                            const AudioTap& sides, std::int64_t frame, double rate);

// A source as one track of a joined analysis.
struct WeightedSource {
  std::uint64_t id = 0;
  double gain = 1;  // linear
};

// As if the passages had been analysed in one piece, with these gains. A source is silent where it
// was not heard. Any thread.
Analysis join_passages(const Passages& passages, std::span<const WeightedSource> sources,
                       double rate);

}  // namespace rotunda
