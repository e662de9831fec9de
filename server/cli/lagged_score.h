#pragma once

#include "cli/score_player.h"

namespace rotunda {

// Plays a score into an engine whose sound comes out `latency` frames after it goes in. What
// happens to an input or a graph happens on time, and all else that much later, when that sound has
// reached the panners. So once the latency is dropped, everything is heard at the time that the
// score says.
class LaggedScore {
 public:
  LaggedScore(const ScorePlayer& player, int latency)
      : early_(player), late_(player), latency_(latency) {}

  // The greatest frame there is, once it has ended.
  std::int64_t next_frame() const { return std::min(next_early(), next_late()); }
  // Applies what is due at `next_frame`, and gives the actions.
  std::vector<Change> advance();

  Value show() const;
  std::string place() const { return early_.place(); }

 private:
  std::int64_t next_early() const;
  std::int64_t next_late() const;

  ScorePlayer early_;
  ScorePlayer late_;
  int latency_;
};

}  // namespace rotunda
