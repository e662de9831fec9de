#include <bit>
#include <numbers>
#include <random>

#include "dsp/generators/generator.h"
#include "dsp/generators/lanes.h"
#include "dsp/state_list.h"

namespace rotunda {
namespace {

// One of Marsaglia's xorshift generators for each frame of the step, so that the loop vectorises.
class WhiteNoise final : public Generator {
 public:
  explicit WhiteNoise(std::uint32_t seed) {
    std::seed_seq{seed}.generate(states_.begin(), states_.end());
    for (std::uint32_t& state : states_) state = std::max(state, 1U);  // zero would stay zero
  }

  void render(Signal& output) override {
    constexpr auto scale = static_cast<float>(generator_level * std::numbers::sqrt3 / (1U << 31));
    Signal noise;
    for (int frame = 0; frame < step_frames; ++frame) {
      std::uint32_t state = states_[frame];
      state ^= state << 13;
      state ^= state >> 17;
      state ^= state << 5;
      states_[frame] = state;
      noise[frame] = static_cast<float>(static_cast<std::int32_t>(state)) * scale;
    }
    output = noise;
  }

  void keep_state(StateList& state) override { state.keep("noise", states_); }

 private:
  std::array<std::uint32_t, step_frames> states_;
};

// White noise through a filter whose impulse response is 1 / sqrt(n), which falls 3 dB an octave.
// That response is a sum of exponentials, so the filter is a row of one-pole low-passes.
class PinkNoise final : public Generator {
 public:
  PinkNoise(double rate, std::uint32_t seed) : white_(seed) {
    constexpr double fastest_decay = 2;      // nepers a frame
    constexpr double lowest_corner = 7;      // Hz
    constexpr double first_response = 1.69;  // in place of 1 / sqrt(0); levels the top octave
    const double slowest_decay = 2 * std::numbers::pi * lowest_corner / rate;
    const double ratio = std::pow(fastest_decay / slowest_decay, 1.0 / (pole_count - 2));
    weights_[0] = first_response;  // pole 0 is a plain wire
    for (int pole = 1; pole < pole_count; ++pole) {
      const double decay = fastest_decay / std::pow(ratio, pole - 1);
      double weight = std::log(ratio) * std::sqrt(decay / std::numbers::pi);
      if (pole == pole_count - 1) weight /= 1 - 1 / std::sqrt(ratio);  // for all slower ones too
      poles_[pole] = static_cast<float>(std::exp(-decay));
      weights_[pole] = static_cast<float>(weight);
      weights_[0] -= weights_[pole];
    }
    double power = 0;
    for (int a = 0; a < pole_count; ++a) {
      for (int b = 0; b < pole_count; ++b) {
        power += weights_[a] * weights_[b] / (1 - static_cast<double>(poles_[a]) * poles_[b]);
      }
    }
    for (float& weight : weights_) weight /= static_cast<float>(std::sqrt(power));
  }

  void render(Signal& output) override {
    white_.render(output);
    using Halves = std::array<Lanes, 2>;
    const auto poles = std::bit_cast<Halves>(poles_);
    const auto weights = std::bit_cast<Halves>(weights_);
    auto [fast, slow] = std::bit_cast<Halves>(states_);
    for (float& sample : output.samples) {
      fast = fast * poles[0] + weights[0] * sample;
      slow = slow * poles[1] + weights[1] * sample;
      const Lanes sum = fast + slow;
      sample = (sum[0] + sum[1]) + (sum[2] + sum[3]);
    }
    states_ = std::bit_cast<Row>(Halves{fast, slow});
  }

  void keep_state(StateList& state) override {
    white_.keep_state(state);
    state.keep("filter", states_);
  }

 private:
  static constexpr int pole_count = 2 * lane_count;
  using Row = std::array<float, pole_count>;

  WhiteNoise white_;
  Row poles_ = {}, weights_ = {}, states_ = {};
};

}  // namespace

std::unique_ptr<Generator> make_white_noise(std::uint32_t seed) {
  return std::make_unique<WhiteNoise>(seed);
}

std::unique_ptr<Generator> make_pink_noise(double rate, std::uint32_t seed) {
  return std::make_unique<PinkNoise>(rate, seed);
}

}  // namespace rotunda
