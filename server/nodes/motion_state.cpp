// What a take keeps of a motion.

#include "dsp/state_list.h"
#include "nodes/motion.h"

namespace rotunda {

// Steps are kept as counted from `step`, so that they suit another clock.
bool Motion::keep_state(StateList& state, std::int64_t step) {
  if (!moving()) return false;
  if (values_.shape == MotionShape::orbit) {
    double turns = orbit_turns(step);
    if (!state.keep("orbit", turns)) return false;
    latest_ = step;
    remembered(step).turns = turns;
    return true;
  }

  constexpr int moments = std::tuple_size_v<decltype(history_)>;
  std::int64_t lead = latest_ - step;
  std::int64_t age = step - origin_;
  const bool loaded = state.keep("moments", lead, age);
  if (loaded) {
    latest_ = step + std::clamp<std::int64_t>(lead, -moments, moments);
    origin_ = step - std::max<std::int64_t>(age, 0);
  }
  for (int back = 0; back < moments; ++back) {
    Moment& moment = remembered(latest_ - back);
    state.more(moment.turns, moment.size, moment.state);
  }
  state.keep("lags", size_lag_.inner, size_lag_.left, phase_lag_.inner, phase_lag_.left,
             rate_lag_.inner, rate_lag_.left, steps_to_realign_);
  if (values_.shape != MotionShape::lorenz && values_.shape != MotionShape::equations)
    return loaded;

  state.keep("integrator", integrator_);
  // A damaged file must not leave it ages of integration to catch up on, nor a clock too coarse to
  // move.
  const double turns = remembered(latest_).turns;
  const bool sound = turns < 1e12 && (integrator_.diverged() || turns <= integrator_.time() + 1);
  if (state.use() != StateList::Use::save && !sound) restart(step);
  return loaded;
}

}  // namespace rotunda
