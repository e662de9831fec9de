#include <numbers>

#include "dsp/generators/generator.h"
#include "dsp/smoother.h"
#include "dsp/state_list.h"

namespace rotunda {
namespace {

class SineGenerator final : public Generator {
 public:
  explicit SineGenerator(double rate) : rate_(rate) {}

  void tune(double frequency, int steps) override {
    frequency_.aim(static_cast<float>(std::min(frequency, 0.499 * rate_)), steps);
    const double turn = turn_at(frequency_.target());
    for (int frame = 0; frame < step_frames; ++frame) {
      cosines_[frame] = static_cast<float>(generator_level * std::cos(turn * frame));
      sines_[frame] = static_cast<float>(generator_level * std::sin(turn * frame));
    }
  }

  void render(Signal& output) override {
    frequency_.advance();
    if (frequency_.settled()) {
      render_steady(output);
    } else {
      render_gliding(output);
    }
    if (phase_ > 1e3) phase_ = std::fmod(phase_, 2 * std::numbers::pi);
  }

  void skip() override { frequency_.advance(); }

  void keep_state(StateList& state) override { state.keep("phase", phase_, frequency_); }

 private:
  double turn_at(double frequency) const { return 2 * std::numbers::pi * frequency / rate_; }

  // The sine of a sum of angles: each step starts afresh from the phase, so no error builds up.
  void render_steady(Signal& output) {
    const auto sine = static_cast<float>(std::sin(phase_));
    const auto cosine = static_cast<float>(std::cos(phase_));
    Signal wave;
    for (int frame = 0; frame < step_frames; ++frame) {
      wave[frame] = sine * cosines_[frame] + cosine * sines_[frame];
    }
    output = wave;
    phase_ += step_frames * turn_at(frequency_.target());
  }

  void render_gliding(Signal& output) {
    const Ramp frequency = frequency_.ramp();
    for (int frame = 0; frame < step_frames; ++frame) {
      output[frame] = static_cast<float>(generator_level * std::sin(phase_));
      phase_ += turn_at(frequency.at(frame));
    }
  }

  Signal cosines_, sines_;  // one step at the target frequency, from phase 0
  double rate_;
  double phase_ = 0;    // radians
  Smoother frequency_;  // Hz
};

}  // namespace

std::unique_ptr<Generator> make_sine(double rate) { return std::make_unique<SineGenerator>(rate); }

}  // namespace rotunda
