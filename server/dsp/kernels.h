#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "dsp/history.h"
#include "protocol/limits.h"

namespace rotunda {

// Samples beyond this (+80 dBFS) are a fault upstream, and are dropped like NaN and infinity.
inline constexpr float largest_sample = 1e4F;

// The largest magnitude so far, kept lane by lane so that metering needs no shuffles.
struct alignas(64) Peak {
  std::array<float, 16> lanes = {};

  float take() {
    float largest = 0;
    for (const float lane : lanes) largest = std::max(largest, lane);
    lanes = {};
    return largest;
  }
};

struct Probe {
  const Signal* signal;
  Peak* peak;
};

// One signal on its way to some channels of a bus, each at a gain that moves in a straight line.
struct Send {
  struct Tap {
    int channel;
    float start;  // at the first frame of step `origin`
    float slope;  // per frame
  };

  const Signal* signal = &silence;
  std::int64_t origin = 0;
  int count = 0;
  std::array<Tap, most_speakers> taps = {};
};

// The inner loops, compiled for one instruction set. Those that write a Signal may also write
// outside the slice, where a Signal holds nothing of meaning. `out` may be `in`.
struct Kernels {
  const char* name;

  // Copies slice.size() samples into the slice, with 0 in place of any that are not sound.
  void (*admit)(const float* from, Signal& out, Slice slice);
  void (*scale)(const Signal& in, Ramp gain, Signal& out, Slice slice);
  void (*add_scaled)(const Signal& in, Ramp gain, Signal& out, Slice slice);
  // Scales, drops what is not sound, and returns the slice's largest magnitude.
  float (*scale_guarded)(Signal& signal, Ramp gain, Slice slice);
  void (*measure)(std::span<const Probe> probes, Slice slice);
  // Adds every send to the channels of `bus`.
  void (*mix)(std::span<const Send* const> sends, std::int64_t step, Signal* bus, Slice slice);
  // Adds readings of a history, between its samples by cubic interpolation, to the channels of
  // `bus`.
  void (*mix_delayed)(const History& history, std::span<const MovingTap> taps, Signal* bus,
                      Slice slice);

  // These take AlignedFloats, and work on to the end of the last vector.
  void (*multiply)(const float* first, const float* second, float* out, int count);
  void (*multiply_add)(const float* first, const float* second, float* sum, int count);
  // Between a real signal's spectrum and the complex transform of half its size, which has its
  // first pair again after its last. Twiddle k is the cosine and sine of 2 pi k / size.
  void (*split_pairs)(const float* pairs, const Spectrum& twiddles, Spectrum& out);
  void (*join_pairs)(const Spectrum& in, const Spectrum& twiddles, float* pairs);
  // power = keep x power + (1 - keep) x |in|^2
  void (*follow_power)(const Spectrum& in, float keep, float* power);
  // Gives the bins from each edge to the next that band's value. May write 15 past the last.
  void (*fill_bands)(const float* values, std::span<const int> edges, float* bins);
  // sum += in x weight, with the weights smoothed over five bins: they are read two either side.
  // `first_bin` is a multiple of 16.
  void (*add_by_gains)(const Spectrum& in, const float* gains, Spectrum& sum, int first_bin,
                       int end_bin);
  // The same for powers, each with its gain's sign: they are smoothed, and then the root is taken.
  void (*add_by_powers)(const Spectrum& in, const float* powers, Spectrum& sum, int first_bin,
                        int end_bin);
};

// The best that this processor runs. ROTUNDA_SIMD, set to another one's name, picks that instead.
extern const Kernels kernels;

// All that this processor runs, best first.
std::vector<Kernels> supported_kernels();

}  // namespace rotunda
