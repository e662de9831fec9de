#include "dsp/generators/note.h"

#include <bit>
#include <complex>
#include <cstring>
#include <numbers>
#include <span>

#include "dsp/state_list.h"

namespace rotunda {
namespace {

float rounded_edge(float part) {
  part = std::min(1.0F, std::max(0.0F, part));
  return part * part * (3 - 2 * part);
}

}  // namespace

void Note::start(Envelope envelope, double rate) {
  count_ = 0;
  rate_ = rate;
  age_ = 0;
  end_ = static_cast<int>((envelope.hold + envelope.release) * rate);
  rise_ = static_cast<float>(1 / (envelope.attack * rate));
  fall_ = static_cast<float>(1 / (envelope.release * rate));
}

void Note::keep_state(StateList& state) {
  state.more(age_, end_);
  if (!is_sounding()) return;
  state.more(rise_, fall_, count_);
  count_ = std::clamp(count_, 0, most_partials);
  for (Phasor& phasor : std::span(phasors_).first(count_)) {
    auto numbers = std::bit_cast<std::array<float, 4 * lane_count>>(phasor);
    state.more(numbers);
    phasor = std::bit_cast<Phasor>(numbers);
  }
}

void Note::add(const Partial& partial) {
  if (count_ == most_partials || partial.frequency > std::min(18000.0, 0.45 * rate_)) return;
  constexpr double full_turn = 2 * std::numbers::pi;
  const double shrink = std::pow(1e-3, 1 / (partial.decay * rate_));
  const std::complex<double> turn = std::polar(shrink, full_turn * partial.frequency / rate_);
  const std::complex<double> first = std::polar(partial.amplitude, full_turn * partial.phase);
  std::complex<double> turned = 1;
  Phasor& phasor = phasors_[count_++];
  for (int lane = 0; lane < lane_count; ++lane) {
    phasor.real[lane] = static_cast<float>((first * turned).real());
    phasor.imaginary[lane] = static_cast<float>((first * turned).imag());
    turned *= turn;
  }
  phasor.turn_real = Lanes{} + static_cast<float>(turned.real());
  phasor.turn_imaginary = Lanes{} + static_cast<float>(turned.imag());
}

void Note::add_step_to(Signal& output) {
  Signal sum;
  for (int frame = 0; frame < step_frames; frame += lane_count) {
    Lanes samples = {};
    for (Phasor& phasor : std::span(phasors_.data(), count_)) {
      const auto [real, imaginary, turn_real, turn_imaginary] = phasor;
      samples += imaginary;
      phasor.real = real * turn_real - imaginary * turn_imaginary;
      phasor.imaginary = real * turn_imaginary + imaginary * turn_real;
    }
    std::memcpy(&sum[frame], &samples, sizeof samples);
  }
  for (int frame = 0; frame < step_frames; ++frame) {
    const int age = age_ + frame;
    sum[frame] *= rounded_edge(static_cast<float>(age) * rise_) *
                  rounded_edge(static_cast<float>(end_ - age) * fall_);
  }
  for (int frame = 0; frame < step_frames; ++frame) output[frame] += sum[frame];
  age_ += step_frames;

  // Partials are dropped at -140 dBFS.
  for (int index = count_ - 1; index >= 0; --index) {
    const Phasor& phasor = phasors_[index];
    if (std::abs(phasor.real[0]) + std::abs(phasor.imaginary[0]) < 1e-7F) {
      phasors_[index] = phasors_[--count_];
    }
  }
}

}  // namespace rotunda
