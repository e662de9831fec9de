#include "mix/outputs/output_delay.h"

namespace rotunda {

OutputDelay::Tap OutputDelay::tap_at(double frames) {
  // A second-order all-pass is truest within half a frame of 2, and unstable below 1.
  constexpr double shortest_of_second_order = 1.5;
  Tap tap;
  tap.frames = frames;
  tap.whole = static_cast<int>(frames);
  tap.between = frames != tap.whole;
  if (!tap.between) return tap;
  const auto fixed = [](double value) { return Ramp{static_cast<float>(value), 0}; };
  if (frames < shortest_of_second_order) {
    // (1 - s) / (1 + s), with both halves multiplied by 1 + s.
    tap.whole = 0;
    tap.all_pass = {fixed(1 / frames), fixed(2), {fixed(-1), fixed(2), fixed(2)}};
    return tap;
  }
  tap.whole = static_cast<int>(frames - shortest_of_second_order);
  const double rest = frames - tap.whole;
  const double tuning = std::sqrt(3 / (rest * rest - 1));
  const double damping = rest * tuning;
  tap.all_pass = {fixed(tuning), fixed(damping), {fixed(1), fixed(-2 * damping), fixed(0)}};
  return tap;
}

void OutputDelay::aim(DelayLine* line, double frames, int steps) {
  line_ = line;
  wanted_ = frames;
  fade_steps_ = steps;
  if (steps > 0) return;
  current_ = tap_at(frames);
  blend_ = Fade(1);
}

void OutputDelay::advance() {
  if (!line_) return;
  // A new line has first to fill that far.
  if (blend_.value() == 1 && wanted_ != current_.frames &&
      wanted_ <= static_cast<double>(line_->written())) {
    old_ = current_;
    current_ = tap_at(wanted_);
    blend_ = Fade(0);
    blend_.start(1, fade_steps_);
  }
  blend_.advance();
}

void OutputDelay::read(Tap& tap, Signal& out, FilterBatch& batch, Slice slice) const {
  line_->read(tap.whole, out, slice);
  tap.all_pass.states = &tap.states;
  if (tap.between) batch.add(out, {&tap.all_pass, 1});
}

void OutputDelay::begin(Signal& signal, FilterBatch& batch, Slice slice) {
  line_->write(signal, slice);
  read(current_, signal, batch, slice);
  if (!blend_.settled()) read(old_, old_signal_, batch, slice);
}

void OutputDelay::finish(Signal& signal, Slice slice) const {
  if (blend_.settled()) return;
  const Ramp blend = blend_.ramp();
  for (int frame = slice.begin; frame < slice.end; ++frame)
    signal[frame] = old_signal_[frame] + blend.at(frame) * (signal[frame] - old_signal_[frame]);
}

}  // namespace rotunda
