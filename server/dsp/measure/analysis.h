#pragma once

#include "dsp/measure/correction.h"
#include "dsp/measure/sweep.h"

namespace rotunda {

// What a microphone heard of one loudspeaker, with no tuning in the way.
struct Measurement {
  // `noisy` also stands for sweeps that differ, as a dropout or a slammed door makes them.
  enum class Finding { good, silent, clipped, noisy };

  Finding finding = Finding::silent;
  double clearance = 0;  // dB of signal over noise; also for `noisy`

  // The rest is only for `good`.
  double delay = 0;  // s, from the output to the input, so with the sound card's latency
  double level = 0;  // dB, likewise: the line about which the response strays
  bool reversed = false;
  ComplexCurve spectrum = {};  // with its phase counted from `delay`
  SpeakerResponse response = {};
  std::vector<CorrectionBand> correction = {};
};

// Whether the converter ran out of range, or a stage before it flattened the peaks.
bool is_clipped(std::span<const float> recording);

// From two or more recordings of one sweep, of one length, each as `deconvolve` takes it. The two
// that agree best are used: their mean is the signal and their difference the noise.
Measurement analyse_sweeps(const Sweep& sweep, std::span<const std::vector<float>> recordings,
                           bool is_sub);

}  // namespace rotunda
