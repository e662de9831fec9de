#pragma once

#include "show/cues/lane.h"
#include "show/cues/recall.h"
#include "show/edit.h"

namespace rotunda {

// Every value that is fading. Fades may overlap, and a value belongs to the last that took it.
class Fades {
 public:
  bool running() const { return !lanes_.empty(); }
  void stop() { lanes_.clear(); }

  // Starts fading from `show` to `target`, and gives the show as that begins.
  Value begin(const Value& show, const Value& target, FadeTiming timing);
  // The show at that time, with the actions that keep each source's own glide out of the step.
  Edited step(const Value& show, double seconds, const SourceSet& held);

  // Each takes what a snapshot or a cue sets out of its fade. Where that is only a mute, `target`
  // is given the gain that the old fade would have ended with.
  void yield_to_snapshot(Value& target, const Value& snapshot, const CueSetting& setting);
  void yield_to_changes(Value& target, std::span<const Change> changes);
  // Leaves what somebody has set where they put it, even if that is where it already was. `show` is
  // their edit's result.
  void release_edited(const Value& show, std::span<const Change> changes);

 private:
  template <typename Sets>
  void yield(Value& target, const Sets& sets);
  void release_changed(const Value& show);

  std::vector<FadeLane> lanes_;
};

}  // namespace rotunda
