#include "dsp/equaliser_band.h"

#include <numbers>

namespace rotunda {

void EqualiserBand::aim(Shape shape, double frequency, double quality, double decibels, int steps) {
  const double lift = std::pow(10, decibels / 40);
  double tuning = std::tan(std::numbers::pi * std::min(frequency, 0.49));
  double damping = 1 / quality;
  std::array<double, 3> mix{1, 0, 0};
  if (shape == Shape::peak) {
    damping /= lift;
    mix[1] = damping * (lift * lift - 1);
  } else if (shape == Shape::low_shelf) {
    tuning /= std::sqrt(lift);
    mix = {1, damping * (lift - 1), lift * lift - 1};
  } else if (shape == Shape::high_shelf) {
    tuning *= std::sqrt(lift);
    mix = {lift * lift, damping * (1 - lift) * lift, 1 - lift * lift};
  } else if (shape == Shape::high_pass) {
    mix = {1, -damping, -1};
  } else if (shape == Shape::low_pass) {
    mix = {0, 0, 1};
  } else if (shape == Shape::all_pass) {
    mix = {1, -2 * damping, 0};
  }
  steps *= slowness;
  const int tuning_steps = is_flat() ? 0 : steps;
  tuning_.aim(static_cast<float>(std::log(tuning)), tuning_steps);
  damping_.aim(static_cast<float>(damping), tuning_steps);
  for (int part = 0; part < 3; ++part) mix_[part].aim(static_cast<float>(mix[part]), steps);
}

void EqualiserBand::advance() {
  for (Smoother* each : {&tuning_, &damping_, &mix_[0], &mix_[1], &mix_[2]}) each->advance();
  if (is_flat()) states_ = {};
}

bool EqualiserBand::settled() const {
  return tuning_.settled() && damping_.settled() && std::ranges::all_of(mix_, &Smoother::settled);
}

bool EqualiserBand::is_flat() const {
  return mix_[0].value() == 1 && mix_[1].value() == 0 && mix_[2].value() == 0 &&
         std::ranges::all_of(mix_, &Smoother::settled);
}

FilterStage EqualiserBand::stage() {
  // An eased value can overshoot, and damping below zero would be unstable.
  const auto stable = [](float damping) { return std::max(damping, 1e-3F); };
  return {Ramp::between(std::exp(tuning_.ramp().start), std::exp(tuning_.value())),
          Ramp::between(stable(damping_.ramp().start), stable(damping_.value())),
          {mix_[0].ramp(), mix_[1].ramp(), mix_[2].ramp()},
          &states_};
}

void EqualiserBand::process(Signal& signal, Slice slice) {
  if (is_flat()) return;
  const auto [tunings, dampings, mix, states] = stage();
  auto [first, second] = *states;
  for (int frame = slice.begin; frame < slice.end; ++frame) {
    const double tuning = tunings.at(frame);
    const double scale = 1 / (1 + tuning * (tuning + dampings.at(frame)));
    const double band = scale * (first + tuning * (signal[frame] - second));
    const double low = second + tuning * band;
    first = 2 * band - first;
    second = 2 * low - second;
    signal[frame] = static_cast<float>(mix[0].at(frame) * signal[frame] + mix[1].at(frame) * band +
                                       mix[2].at(frame) * low);
  }
  *states = {first, second};
}

}  // namespace rotunda
