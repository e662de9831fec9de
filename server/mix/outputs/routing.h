#pragma once

#include "mix/rig.h"

namespace rotunda {

// Which speakers take what from the mains. Control thread. Weights are by the main's channel.

// The enabled speakers of a rig.
struct Roster {
  const Value& speakers;  // the show's
  std::vector<Speaker> mains;
  std::vector<Speaker> subs;

  const Value& values(const Speaker& speaker) const {
    return speakers[std::to_string(speaker.channel + 1)];
  }
};

Roster roster_of(const Value& speakers);

// The mains that a delay speaker repeats, nearest first. Empty only if no main is enabled.
std::vector<Speaker> followed_mains(const Roster& roster, const Value& follower);

// What a sub's or an aux's `feed` takes.
std::vector<float> feed_weights(const Roster& roster, const Value& speaker);

// The share of each main's bass that a sub takes.
std::vector<float> bass_weights(const Roster& roster, int sub_channel);

}  // namespace rotunda
