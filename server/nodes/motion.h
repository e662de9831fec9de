#pragma once

#include <array>
#include <atomic>
#include <cstdint>

#include "nodes/motion_plan.h"

namespace rotunda {

class StateList;

// A source's own movement, on the sample clock. Audio thread, but for `report`.
class Motion {
 public:
  explicit Motion(double rate);

  // `settings` come from make_motion_settings, and their attachment must last until the next call.
  // Returns true if the position jumps, as it does for a new shape, path or start point.
  bool configure(const Settings& settings, std::int64_t step);
  // Begins again at `step`. The position jumps.
  void restart(std::int64_t step);

  // Saves or loads where it has got to at the start of `step`. Returns true if the position jumps.
  bool keep_state(StateList& state, std::int64_t step);

  bool moving() const { return values_.shape != MotionShape::none; }
  bool paused() const { return turns_per_step_ == 0; }
  // How many steps a straight line between two answers may stand in for.
  int stride() const { return stride_; }
  // Where a source placed at `home` is at the start of `step`, which may be up to 7 before the
  // latest asked for, or any time before the motion begins.
  Vector position(Vector home, std::int64_t step);

  // Control thread. Adds `fault` to the motion's readings.
  void report(Value& readings) const;

 private:
  // What is left of a sudden change. It dies away with no corner, through two poles.
  template <typename Amount>
  struct Lag {
    void add(Amount change) {
      inner = inner + change;
      left = left + change;
    }
    void decay(double share) {
      inner = inner * (1 - share);
      left = left + (inner - left) * share;
    }
    Amount inner = {};
    Amount left = {};
  };

  // Enough to work out the position at one step.
  struct Moment {
    double turns = 0;
    double size = 0;
    Vector state;  // a Lissajous figure's angles in turns, or the integrated point
  };

  // An orbit has nothing to integrate, so it counts on from where its speed was last set.
  double orbit_turns(std::int64_t step) {
    return remembered(latest_).turns + turns_per_step_ * static_cast<double>(step - latest_);
  }
  void advance();
  Moment moment_at(double turns);
  Moment& remembered(std::int64_t step) { return history_[static_cast<std::size_t>(step & 7)]; }

  double rate_;
  double lag_share_;  // for each step
  MotionValues values_;
  int stride_ = 1;
  double turns_per_step_ = 0;

  std::int64_t origin_ = 0;
  std::int64_t latest_ = 0;
  std::array<Moment, 8> history_;
  Integrator integrator_;
  Lag<double> size_lag_;
  Lag<Vector> phase_lag_;
  Lag<Vector> rate_lag_;  // in turns, like the phases
  int steps_to_realign_ = 0;
  std::atomic<bool> diverged_{false};
};

}  // namespace rotunda
