#include "dsp/air_filter.h"

#include <numbers>

namespace rotunda {
namespace {

// In dB a metre: the classical loss, and the relaxations of oxygen and of nitrogen.
double air_absorption(double frequency) {
  constexpr double oxygen = 35414;  // Hz
  constexpr double nitrogen = 331.8;
  const double squared = frequency * frequency;
  return 8.686 * squared *
         (1.84e-11 + 6.142e-6 / (oxygen + squared / oxygen) +
          1.1555e-6 / (nitrogen + squared / nitrogen));
}

// The pole of the one-pole low-pass that divides the power at `frequency` by `loss`.
float pole_for_loss(double loss, double frequency, double rate) {
  const double sine = std::sin(std::numbers::pi * std::min(frequency / rate, 0.45));
  const double root = std::sqrt(1 + (loss - 1) / (sine * sine));
  return static_cast<float>((root - 1) / (root + 1));
}

}  // namespace

void AirFilter::aim_natural(double metres, int steps) {
  if (metres <= 0) {
    pole_.aim(0, steps);
    return;
  }
  // Exact near where the loss is 8 dB, or at 10 kHz while it is less than that.
  const double frequency = std::min({10000.0, 0.45 * rate_, std::sqrt(8 / (1.7e-9 * metres))});
  const double stage_loss = std::pow(10, air_absorption(frequency) * metres / 40);
  pole_.aim(pole_for_loss(stage_loss, frequency, rate_), steps);
}

void AirFilter::aim_classic(double ratio, int steps) {
  if (ratio > 1) {
    const double cutoff = std::max(1000.0, 8000 - 7000 * (ratio - 1) / 9);
    classic_pole_.aim(pole_for_loss(2, cutoff, rate_), is_off(classic_wet_) ? 0 : steps);
  }
  classic_wet_.aim(static_cast<float>(std::min(1.0, 10 * (ratio - 1))), steps);
}

void AirFilter::process(const Signal& in, Signal& out, Slice slice) {
  if (slice.begin == 0) {
    for (Smoother* amount : {&pole_, &classic_pole_, &classic_wet_}) amount->advance();
  }
  const Ramp pole = pole_.ramp();
  const Ramp classic_pole = classic_pole_.ramp();
  const Ramp wet = classic_wet_.ramp();
  auto states = states_;
  for (int frame = slice.begin; frame < slice.end; ++frame) {
    const float keep = pole.at(frame);
    float sample = in[frame];
#pragma GCC unroll 4
    for (int stage = 0; stage < 4; ++stage)
      sample = states[stage] = sample * (1 - keep) + states[stage] * keep;
    const float classic_keep = classic_pole.at(frame);
    states[4] = sample * (1 - classic_keep) + states[4] * classic_keep;
    out[frame] = sample + wet.at(frame) * (states[4] - sample);
  }
  states_ = states;
}

}  // namespace rotunda
