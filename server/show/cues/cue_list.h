#pragma once

#include <vector>

#include "protocol/value.h"

namespace rotunda {

// Where the running order stands. It belongs to a performance, and so is no part of the show.
struct CuePosition {
  int current = 0;   // the cue last fired; 0 before the first
  double order = 0;  // its place in the list, which outlasts it if it is deleted
  int standby = 0;   // the next cue, where that was chosen; else 0

  bool operator==(const CuePosition&) const = default;
};

// The cues' numbers, in running order.
std::vector<int> cue_list(const Value& show);

// Just after that cue has fired; 0 gives the top of the list.
CuePosition position_at(const Value& show, int cue);

// Each is 0 where there is none.
int next_cue(const Value& show, const CuePosition& position);
int previous_cue(const Value& show, const CuePosition& position);

const Value& find_cue(const Value& show, int cue);  // null when there is none

}  // namespace rotunda
