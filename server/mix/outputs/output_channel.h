#pragma once

#include "dsp/limiter.h"
#include "dsp/meter.h"
#include "mix/outputs/output_delay.h"
#include "mix/outputs/tuning.h"

namespace rotunda {

// What a sub takes from one of the mains' buses.
struct BassPath {
  void tune(const OutputTuning::Mix& wanted, double crossover, double rate, int steps);
  void advance();
  bool sounding() const { return mix && mix->sounding(); }

  SpeakerMix* mix = nullptr;
  FilterChain low_pass;
  Signal sum;
};

// One output's state. The audio thread's, but for the Shown values.
struct OutputChannel {
  explicit OutputChannel(double rate) : limiter(rate) {}

  // Nothing of it can be heard, so its filters need not run.
  bool idle() const {
    return use == OutputTuning::Channel::Use::none && gain.settled() && gain.value() == 0;
  }
  std::array<OutputDelay*, 4> delays() {
    return {&alignment, &own, &unaligned_delay, &unaligned_bass_delay};
  }

  OutputTuning::Channel::Use use = {};
  float own_level = 1;  // negative when it is inverted
  bool muted = false;
  Smoother trim{1};
  Smoother gain;
  Smoother untuned_gain;  // for a test signal that goes past the tuning
  Limiter limiter;
  float peak = 0;
  Shown level;
  Shown limiter_gain{1};
  bool fed = false;  // `feed` holds something in this slice
  SpeakerMix* feed_mix = nullptr;
  FilterChain filters;
  Signal feed;
  OutputDelay alignment, own, unaligned_delay, unaligned_bass_delay;
  BassPath bass, unaligned_bass;
};

}  // namespace rotunda
