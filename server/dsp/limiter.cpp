#include "dsp/limiter.h"

namespace rotunda {
namespace {

constexpr double limiter_hold_seconds = 0.025;
constexpr double limiter_release_seconds = 0.04;  // of each stage

// A steady tone's sampled peaks differ a little from cycle to cycle. Any that comes this near the
// ceiling renews the hold, so the gain stays still and adds no sidebands.
constexpr double renews_hold = 0.97;

constexpr double inaudible_reduction = 1e-5;

}  // namespace

Limiter::Limiter(double rate)
    : hold_frames_(static_cast<int>(limiter_hold_seconds * rate)),
      release_(1 / (limiter_release_seconds * rate)) {}

void Limiter::limit(Signal& signal, Ramp ceiling, Slice slice) {
  for (int frame = slice.begin; frame < slice.end; ++frame) {
    if (hold_left_ > 0) {
      --hold_left_;
    } else {
      leading_ -= leading_ * release_;
      reduction_ += (leading_ - reduction_) * release_;
      if (reduction_ < inaudible_reduction) reduction_ = leading_ = 0;
    }
    const float most = ceiling.at(frame);
    const double magnitude = std::abs(signal[frame]);
    const double limited = magnitude * (1 - reduction_);
    if (limited > most) reduction_ = 1 - most / magnitude;
    if (magnitude > most && limited > most * renews_hold) {
      hold_left_ = hold_frames_;
      leading_ = reduction_;
    }
    // The clamp only catches rounding.
    signal[frame] = std::clamp(static_cast<float>(signal[frame] * (1 - reduction_)), -most, most);
  }
}

}  // namespace rotunda
