#include "nodes/radiate/path.h"

#include <utility>

#include "dsp/state_list.h"

namespace rotunda {

void RadiatePath::keep_state(StateList& state) {
  state.keep("path", started_, restarting_, on_file_, free_, latest_, origin_);
}

void RadiatePath::step(const Scene& scene, int age) {
  // Nodes step before a frame begins, so on a frame's end the last one is a whole hop old.
  const auto since_frame = static_cast<double>((scene.step * step_frames + hop_ - 1) % hop_ + 1);
  if (!std::exchange(started_, true)) free_ = -since_frame;
  set_time(scene, free_ + since_frame, age);
}

void RadiatePath::begin_frame(const Scene& scene, int age) {
  free_ += hop_;
  set_time(scene, free_, age);
}

void RadiatePath::set_time(const Scene& scene, double free_frames, int age) {
  const bool on_file = scene.playhead && *scene.playhead >= 0 &&
                       settings_->choice<PathClock>(radiate_slot("path_clock")) == PathClock::file;
  const double now = on_file ? static_cast<double>(*scene.playhead - step_frames) : free_frames;
  if (std::exchange(on_file_, on_file) != on_file || (on_file && now < latest_)) origin_ = 0;
  if (std::exchange(restarting_, false)) origin_ = now;
  latest_ = now;
  const double seconds = std::max(0.0, now - origin_ - age) / rate_;
  const double share = seconds / settings_->number(radiate_slot("path_duration"));
  share_ =
      settings_->flag(radiate_slot("path_loop")) ? share - std::floor(share) : std::min(share, 1.0);
}

double RadiatePath::added(Slot list) const {
  const std::span<const float> values = settings_->list(list);
  if (values.size() < 2) return values.empty() ? 0 : values[0];
  const double place = share_ * static_cast<double>(values.size() - 1);
  const std::size_t below = std::min(static_cast<std::size_t>(place), values.size() - 2);
  double rise = values[below + 1] - values[below];
  if (radiate_parameters[list.index].wraps) rise = wrap_azimuth(rise);
  return values[below] + rise * (place - static_cast<double>(below));
}

Vector RadiatePath::offset() const {
  return {added(radiate_slot("path_x")), added(radiate_slot("path_y")),
          added(radiate_slot("path_z"))};
}

bool RadiatePath::has_offsets() const {
  return !settings_->list(radiate_slot("path_x")).empty() ||
         !settings_->list(radiate_slot("path_y")).empty() ||
         !settings_->list(radiate_slot("path_z")).empty();
}

}  // namespace rotunda
