#pragma once

#include <atomic>

#include "dsp/cross_fade.h"
#include "dsp/smoother.h"
#include "dsp/step_ring.h"
#include "mix/room/paths.h"

namespace rotunda {

// One emitter in the room. Its paths never slide: as it moves, each set fades across to the next,
// so that no reflection bends in pitch. All on the audio thread but for `gone`.
class RoomVoice {
 public:
  // Voices with different turns trace their paths on different steps.
  RoomVoice(double rate, int turn);

  // Begins a step, and returns whether it has anything to play. `feed` is null once the emitter has
  // been freed. `steps` is how long a new send takes; `open` is false while the room is muted.
  bool step(const Feed* feed, bool open, int steps);
  // Adds this step's reflections to `speakers`, and the last step's send to `zones`.
  // `shape_version` counts the changes of `shape`.
  void play(const Feed* feed, std::int64_t step, const RoomShape& shape, unsigned shape_version,
            Signal* speakers, Signal* zones);
  void listen(const Feed& feed, Slice slice) {
    if (!listening_) return;
    std::copy_n(feed.direct->data() + slice.begin, slice.size(), line_.next().data() + slice.begin);
  }

  std::atomic<bool> gone = false;  // its emitter has left, and so has its last reflection

 private:
  // What the paths were traced from.
  struct Traced {
    Vector position;
    unsigned moves = 0;
    unsigned shape_version = 0;
    float rolloff = 0;

    bool operator==(const Traced&) const = default;
  };

  void follow(const Feed& feed, std::int64_t step, const RoomShape& shape, unsigned shape_version);
  void play_paths(const RoomPaths& paths, const Signal& weight, Signal* speakers,
                  Signal* zones) const;

  int trace_steps_;
  int turn_;
  StepRing line_;
  Smoother send_;
  float gain_before_ = 0;  // the level and the send, at the two ends of this step
  float gain_ = 0;
  bool listening_ = false;
  bool waking_ = true;
  int steps_to_sleep_ = 0;
  Traced traced_;
  unsigned jumps_ = 0;
  CrossFade fade_;
  int current_ = 0;
  std::array<RoomPaths, 2> paths_;
};

}  // namespace rotunda
