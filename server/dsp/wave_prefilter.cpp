#include "dsp/wave_prefilter.h"

#include <numbers>

namespace rotunda {

void WavePrefilter::tune(double aliasing_frequency, double rate) {
  easing_steps_ = steps_in(fade_milliseconds, rate);
  double pole = std::clamp(aliasing_frequency, 1.0, rate / 4) / std::numbers::sqrt2;
  for (Shelf& shelf : shelves_) {
    const double warped = std::tan(std::numbers::pi * pole / rate);
    shelf.pace.aim(static_cast<float>(warped / (1 + warped)), started_ ? easing_steps_ : 0);
    pole /= 4;
  }
}

void WavePrefilter::set_floor(float gain) {
  for (Shelf& shelf : shelves_) {
    const float kept = std::clamp(gain, 0.5F, 1.0F);
    shelf.depth.aim(1 - kept, started_ ? easing_steps_ : 0);
    gain /= kept;
  }
}

void WavePrefilter::process(const Signal& in, Signal& out, Slice slice) {
  started_ = true;
  std::array<float, shelf_count> paces;
  std::array<float, shelf_count> states;
  std::array<Ramp, shelf_count> depths;
  for (int index = 0; index < shelf_count; ++index) {
    Shelf& shelf = shelves_[index];
    if (slice.begin == 0) {
      shelf.pace.advance();
      shelf.depth.advance();
    }
    paces[index] = shelf.pace.value();
    depths[index] = shelf.depth.ramp();
    states[index] = shelf.state;
  }
  for (int frame = slice.begin; frame < slice.end; ++frame) {
    float sample = in[frame];
#pragma GCC unroll 4
    for (int index = 0; index < shelf_count; ++index) {
      const float half_move = paces[index] * (sample - states[index]);
      const float low = states[index] + half_move;
      states[index] = low + half_move;
      sample -= depths[index].at(frame) * low;
    }
    out[frame] = sample;
  }
  for (int index = 0; index < shelf_count; ++index) {
    shelves_[index].state = std::isfinite(states[index]) ? states[index] : 0;
  }
}

}  // namespace rotunda
