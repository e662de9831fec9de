#pragma once

#include <span>
#include <vector>

#include "dsp/aligned.h"

namespace rotunda {

inline constexpr int network_lines = 16;

struct alignas(64) PerLine : std::array<float, network_lines> {};

// What one trip along each line leaves of the lowest, the middle and the highest frequencies.
struct LineGains {
  PerLine low = {};
  PerLine middle = {};
  PerLine high = {};
};

// A crossover made of one pole by the bilinear transform. For each sample x, the state s becomes
// s + pull (x - s), and the low side is the mean of the old state and the new.
struct LineCrossover {
  PerLine state = {};
  float pull = 0;
};

// One step of a feedback delay network.
struct NetworkStep {
  std::array<const float*, network_lines> from = {};
  std::array<float*, network_lines> to = {};  // aligned
  LineGains before;                           // they move in a straight line to `after`
  LineGains after;
  LineCrossover lower;
  LineCrossover upper;
};

struct ChannelGain {
  int channel;
  float gain;
};

struct ScaledRun {
  const float* samples;  // a step of them
  float gain;
};

// The inner loops of reverberation and convolution, compiled for one instruction set. All but the
// last two work on a whole step, and read runs of floats that need not be aligned.
struct ReverbKernels {
  const char* name;

  // Filters each line, mixes them by a Hadamard matrix over 4, and adds `in` to every one.
  void (*circulate)(NetworkStep& network, const Signal& in);
  // Schroeder's all-pass, in place: stored = signal + gain x delayed; signal = delayed - gain x
  // stored.
  void (*all_pass)(const float* delayed, float gain, Signal& signal, Signal& stored);
  // Adds samples x weight to some channels of a bus, each at its own gain.
  void (*fan_out)(const float* samples, const Signal& weight, std::span<const ChannelGain> gains,
                  Signal* bus);
  // sum += weight x the sum of the runs.
  void (*fan_in)(std::span<const ScaledRun> runs, const Signal& weight, Signal& sum);
  // out = rest + a filter of one step's taps on `now`, which comes straight after the step before.
  // May write outside the slice.
  void (*filter)(const float* now, const Signal& taps, const Signal& rest, Signal& out,
                 Slice slice);
  // sum += first x second, bin by bin.
  void (*add_product)(const Spectrum& first, const Spectrum& second, Spectrum& sum);
};

// For the same instruction set as `kernels`.
extern const ReverbKernels reverb_kernels;

// All that this processor runs, best first.
std::vector<ReverbKernels> supported_reverb_kernels();

}  // namespace rotunda
