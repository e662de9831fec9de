#pragma once

#include <span>
#include <vector>

#include "dsp/equaliser_band.h"

namespace rotunda {

// An exponential sine sweep (Farina) from 14 Hz to the top of the audio band, faded at both ends.
struct Sweep {
  double rate = 48000;
  std::vector<float> samples;
};

// `level` is the peak, in dBFS.
Sweep make_sweep(double rate, double seconds, double level);

// Through a second-order Butterworth `high_pass` or `low_pass`.
void filter_sweep(Sweep& sweep, EqualiserBand::Shape shape, double hertz);

// An impulse response that wraps round: frame -1 is the last. Frame 0 is when the sweep began, and
// a loudspeaker's harmonics fall before its linear response.
struct Impulse {
  double rate = 48000;
  std::vector<float> samples;  // a power of two

  float at(int frame) const { return samples[frame & (std::ssize(samples) - 1)]; }
};

// `recording` begins with the sweep's first frame, and runs on after its last.
Impulse deconvolve(const Sweep& sweep, std::span<const float> recording);

// The magnitude of the analytic signal, within a band (Hz) that has soft edges.
std::vector<float> band_envelope(const Impulse& impulse, double lowest, double highest);

}  // namespace rotunda
