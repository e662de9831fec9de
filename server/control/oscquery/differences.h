#pragma once

#include <string>
#include <vector>

#include "protocol/value.h"

namespace rotunda {

// How one show differs from another, as OSCQuery's paths.
struct TreeDifferences {
  std::vector<std::string> values;  // at or under these, a value may be new
  std::vector<std::string> added;   // members of collections
  std::vector<std::string> removed;
  std::vector<std::string> reshaped;  // these have other children, or another TYPE
};

// The paths at and under which two sets of readings differ.
std::vector<std::string> compare_readings(const Value& before, const Value& after);

// It visits only what the two do not share.
TreeDifferences compare_trees(const Value& before, const Value& after);

}  // namespace rotunda
