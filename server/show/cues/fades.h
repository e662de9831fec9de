#pragma once

#include "show/cues/lane.h"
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

  // Each takes values out of their fades, where they have got to.
  void release_recalled(const Value& snapshot, const SourceSet& held);
  // `show` is the edit's result. A value that is named goes even if it was set to what it was.
  void release_edited(const Value& show, std::span<const Change> changes);

 private:
  void release_named(const Keys& keys, const Value& given);
  void release_changed(const Value& show);

  std::vector<FadeLane> lanes_;
};

}  // namespace rotunda
