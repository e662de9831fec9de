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

// A falling ceiling would meet each of a tone's peaks anew, and each attack is a corner. So the
// gain closes on what the goal will need in the same proportion as the ceiling closes on the goal,
// which keeps the peaks under it all the way.
void Limiter::duck(float ceiling_before, float ceiling, float goal) {
  const double needed = 1 - static_cast<double>(goal) / recent_peak();
  if (needed <= reduction_) return;
  const double left = ceiling > goal ? (ceiling - goal) / (ceiling_before - goal) : 0;
  leading_ = reduction_ = needed + (reduction_ - needed) * left;
  hold_left_ = hold_frames_;
}

void Limiter::limit(Signal& signal, Ramp ceiling, float goal, Slice slice) {
  const bool ducking = ceiling.slope < 0 && recent_peak() > goal;
  for (int frame = slice.begin; frame < slice.end; ++frame) {
    if (hold_left_ > 0) {
      --hold_left_;
    } else {
      leading_ -= leading_ * release_;
      reduction_ += (leading_ - reduction_) * release_;
      if (reduction_ < inaudible_reduction) reduction_ = leading_ = 0;
    }
    const float most = ceiling.at(frame);
    if (ducking) duck(ceiling.at(frame - 1), most, goal);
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
