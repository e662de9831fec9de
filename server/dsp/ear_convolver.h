#pragma once

#include <cstdint>

#include "dsp/ear_kernels.h"

namespace rotunda {

// Frames and taps both sit in a transform at their time modulo its size, so nothing is ever
// shifted. Hop N is worked out when its first step begins, from the frames before that.

// The recent past of one signal, as frames and as spectra.
class EarInput {
 public:
  explicit EarInput(const EarFraming& framing);

  // Call on every step for as long as it is sounding.
  void write(const Signal& in, Ramp gain, std::int64_t step, Slice slice);
  // Once it is not, all that it holds is zero.
  bool sounding(std::int64_t step) const { return step < silent_from_; }
  // Transforms the newest frames, and returns the spectrum that each partition needs.
  std::array<const Spectrum*, most_ear_partitions> analyse(PairFft& fft, const Spectrum& turns);

 private:
  AlignedFloats frames_;
  std::vector<Spectrum> spectra_;  // a ring, with one for each hop
  int newest_ = 0;
  int stride_hops_;
  int memory_steps_;
  std::int64_t silent_from_ = 0;
};

// Where all signals are summed as spectra, so that any number of them share four inverse FFTs.
class EarBus {
 public:
  explicit EarBus(const EarFraming& framing);

  // Sets the pass's inputs.
  void add(EarInput& input, EarPass pass);
  // Turns the sums into the frames of the hop that begins at `step`.
  void synthesise(std::int64_t step);
  const Signal& output(int ear, std::int64_t step) const {
    return outputs_[ear][step % ear_hop_steps];
  }

 private:
  const EarKernels& kernels_ = ear_kernels;
  PairFft analyser_;
  Spectrum turns_;
  Fft fft_;
  EarFilters sums_;
  Spectrum spectrum_;
  std::array<std::array<Signal, ear_hop_steps>, 2> outputs_;
};

}  // namespace rotunda
