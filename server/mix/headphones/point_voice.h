#pragma once

#include <utility>

#include "mix/feed.h"
#include "mix/headphones/voice.h"

namespace rotunda {

// An emitter that is heard straight from its Feed. Made on the control thread, and then the audio
// thread's.
class HeadphonePoint {
 public:
  // One that is `new_born` fades in by itself.
  HeadphonePoint(const EarFraming& framing, const Feed& feed, unsigned turn, bool new_born)
      : feed_(feed), new_born_(new_born), voice_(framing, turn) {}

  const Feed& feed() const { return feed_; }
  bool sounding(std::int64_t step) const { return voice_.input.sounding(step); }

  // Call once a step. `steps` is how long it takes to be switched in or out.
  void step(bool heard, int steps) {
    const bool first = !std::exchange(started_, true);
    gate_.aim(heard ? 1 : 0, first && new_born_ ? 0 : steps);
    gate_.advance();
    const float level = feed_.level * gate_.value();
    gain_ = Ramp::between(first ? feed_.level * gate_.ramp().start : level_, level);
    level_ = level;
  }

  // Call once a hop.
  void render(std::int64_t step, double radius, Hearing& hearing, EarBus& bus) {
    if (std::exchange(jumps_, feed_.jumps) != feed_.jumps) {
      voice_.jump((feed_.jump_steps + 1) / ear_hop_steps);
    }
    const double reach = feed_.reach(radius);
    voice_.render({feed_.position_at(step), feed_.placement.spread, reach, feed_.rolloff}, step,
                  hearing, bus);
  }

  void hear(std::int64_t step, Slice slice) {
    voice_.input.write(feed_.to_listener ? *feed_.to_listener : *feed_.direct, gain_, step, slice);
  }

 private:
  const Feed& feed_;
  bool new_born_;
  bool started_ = false;
  unsigned jumps_ = 0;
  Smoother gate_;
  float level_ = 0;
  Ramp gain_;
  EarVoice voice_;
};

}  // namespace rotunda
