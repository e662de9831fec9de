#include "dsp/smear.h"

#include <numbers>

#include "dsp/random_state.h"

namespace rotunda {
namespace {

constexpr int phase_starts = 4096;

}  // namespace

Smear::Smear(Framing framing, unsigned seed)
    : held_(framing.bins()), phases_(framing.bins() + phase_starts), random_(seed + 1) {
  // Frames with random phases overlap by power and not by amplitude, which this makes up for.
  const double magnitude = std::sqrt(framing.size / framing.hop);
  for (int index = 0; index < phases_.bins; ++index) {
    const double angle = 2 * std::numbers::pi * random_() / std::minstd_rand::max();
    phases_.real[index] = static_cast<float>(magnitude * std::cos(angle));
    phases_.imaginary[index] = static_cast<float>(magnitude * std::sin(angle));
  }
}

void Smear::keep_state(StateList& state, bool frame_due) {
  if (state.use() != StateList::Use::save) return keep_random(state, random_);
  std::minstd_rand next = random_;
  if (frame_due && holding_) next.discard(1);
  keep_random(state, next);
}

void Smear::process(Spectrum& spectrum, float keep) {
  if (keep == 0) {
    if (holding_) held_.clear();
    holding_ = false;
    return;
  }
  holding_ = true;
  const auto start = static_cast<int>(random_() % phase_starts);
  const float* __restrict cosines = phases_.real.data() + start;
  const float* __restrict sines = phases_.imaginary.data() + start;
  float* __restrict real = spectrum.real.data();
  float* __restrict imaginary = spectrum.imaginary.data();
  float* __restrict held = held_.data();
  const float direct = std::sqrt(1 - keep);
  for (int bin = 0, bins = spectrum.bins; bin < bins; ++bin) {
    const float x = real[bin] * direct;
    const float y = imaginary[bin] * direct;
    const float tail = std::sqrt(held[bin] * keep);
    held[bin] = held[bin] * keep + x * x + y * y;
    real[bin] = x + tail * cosines[bin];
    imaginary[bin] = y + tail * sines[bin];
  }
}

}  // namespace rotunda
