#include "nodes/scatter/live_curve.h"

#include <numeric>

#include "automix/pan_curve.h"
#include "dsp/kernels.h"
#include "dsp/state_list.h"

namespace rotunda {
namespace {

constexpr double opening_seconds = 1;
constexpr double fastest_phase = 0.4;  // radians a second, so a change of sides takes 8 s
constexpr double masking_seconds = 2;  // to follow how masked it is

}  // namespace

CurvePoint::CurvePoint(double hertz)
    : share(static_cast<float>(pan_axis_share(hertz))),
      clear_depth(static_cast<float>(pan_depth(hertz, 0))),
      masked_depth(static_cast<float>(pan_depth(hertz, 1))),
      sine(static_cast<float>(std::sin(2 * std::numbers::pi * usual_pan_cycles * share))),
      cosine(static_cast<float>(std::cos(2 * std::numbers::pi * usual_pan_cycles * share))) {}

LiveCurve::LiveCurve(Framing framing, double rate, int source)
    : frame_seconds_(framing.hop / rate) {
  voice_.source = source;
  for (int edge = 1; edge <= unmask_cells; ++edge) {
    const double bin =
        pan_axis_hertz(static_cast<double>(edge) / unmask_cells) * framing.size / rate;
    edges_[edge] = static_cast<float>(std::min<double>(bin + 0.5, framing.bins()));
  }
}

void LiveCurve::take_part(UnmaskVoice::Part part) {
  if (voice_.part == UnmaskVoice::Part::none && part != UnmaskVoice::Part::none) {
    opening_ = 0;
    heard_ = {};
  }
  voice_.take_part(part);
}

// A bin on an edge is shared, so that a short transform leaves no cell empty.
void LiveCurve::listen(const Spectrum& spectrum, float scale, float* bin_powers) {
  kernels.follow_power(spectrum, 0, bin_powers);
  for (int cell = 0; cell < unmask_cells; ++cell) {
    const float low = edges_[cell];
    const float high = edges_[cell + 1];
    const auto first = static_cast<int>(low);
    const int last = static_cast<int>(std::ceil(high)) - 1;
    float sum = 0;
    if (high > low) {
      sum = std::reduce(bin_powers + first, bin_powers + last + 1) -
            bin_powers[first] * (low - static_cast<float>(first)) -
            bin_powers[last] * (static_cast<float>(last + 1) - high);
    }
    heard_[cell] = std::isfinite(sum) ? std::clamp(sum * scale, 0.0F, 1e12F) : 0;
  }
}

bool LiveCurve::begin_frame(bool frozen) {
  if (voice_.part == UnmaskVoice::Part::none) return false;
  voice_.hear(heard_);
  const bool changed = !frozen && follow_seat();
  const double eased = opening_ * opening_ * (3 - 2 * opening_);
  phase_sine_ = static_cast<float>(eased * std::sin(phase_));
  phase_cosine_ = static_cast<float>(eased * std::cos(phase_));
  return changed;
}

bool LiveCurve::follow_seat() {
  const UnmaskSeat& seat = voice_.seat;
  if (opening_ == 0) {  // nobody hears a closed curve jump
    phase_ = seat.phase;
    masked_ = seat.masked;
    if (!seat.moves) return false;
  }
  opening_ =
      std::clamp(opening_ + (seat.moves ? 1 : -1) * frame_seconds_ / opening_seconds, 0., 1.);
  const double most = fastest_phase * frame_seconds_;
  phase_ += std::clamp(std::remainder(seat.phase - phase_, 2 * std::numbers::pi), -most, most);
  const auto share = static_cast<float>(frame_seconds_ / (masking_seconds + frame_seconds_));
  for (int cell = 0; cell < unmask_cells; ++cell)
    masked_[cell] += share * (seat.masked[cell] - masked_[cell]);
  return true;
}

float LiveCurve::pan(const CurvePoint& point) const {
  // The cells' middles are half a cell in from the axis's ends.
  const float masked =
      pan_at_share(masked_, (point.share * unmask_cells - 0.5) / (unmask_cells - 1));
  return std::lerp(point.clear_depth, point.masked_depth, std::clamp(masked, 0.0F, 1.0F)) *
         (point.sine * phase_cosine_ + point.cosine * phase_sine_);
}

void LiveCurve::keep_state(StateList& state) {
  if (voice_.part == UnmaskVoice::Part::none) return;
  state.keep("curve", opening_, phase_, masked_, heard_);
  opening_ = std::clamp(opening_, 0.0, 1.0);  // a file may hold anything
  voice_.keep_state(state);
}

}  // namespace rotunda
