#pragma once

#include <complex>

#include "dsp/reverb_kernels.h"
#include "dsp/reverberator.h"

namespace rotunda {

// A feedback delay network (Jot and Chaigne): four all-passes thicken the input, and sixteen lines
// feed each other through a Hadamard matrix, each losing what the decay asks for its length. The
// energy at 1 kHz is the same at any decay.
class DelayNetwork final : public Reverberator {
 public:
  // Networks with different seeds have different lengths, and so unrelated outputs.
  DelayNetwork(double rate, unsigned seed, int longest_tap);

  // The gains move to a new decay within this one step, so ease it beforehand.
  bool process(const Signal& in, bool silent, const DecayTimes& decay) override;
  std::span<const StepRing> lines() const override { return lines_; }

 private:
  static constexpr int diffuser_count = 4;

  void set_decay(const DecayTimes& decay);

  float rate_;
  std::array<int, network_lines> lengths_ = {};
  std::array<StepRing, network_lines> lines_;
  std::array<int, diffuser_count> diffuser_lengths_ = {};
  std::array<StepRing, diffuser_count> diffusers_;
  std::complex<float> low_share_;  // of 1 kHz, in the lowest band and in the highest
  std::complex<float> high_share_;
  NetworkStep step_;
  DecayTimes decay_{0, 0, 0};
  float input_gain_ = 0;
  int steps_to_sleep_ = 0;
};

}  // namespace rotunda
