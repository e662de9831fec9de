#pragma once

#include <random>

#include "protocol/change.h"
#include "protocol/parameter.h"

namespace rotunda {

// Seeded edits of every kind, drawn from the schema, so that new parameters and node types are
// tried as soon as they exist. Some will be refused.
class RandomEdits {
 public:
  explicit RandomEdits(unsigned seed) : random_(seed) {}

  std::vector<Change> next(const Value& show);

 private:
  int below(std::size_t count) { return static_cast<int>(random_() % count); }
  std::string_view one_of(std::string_view words);
  Value wires(const Value& source);
  double number_for(const Parameter& parameter);
  Value value_for(const Parameter& parameter);
  Change one_change(const Value& show);

  std::mt19937 random_;
};

}  // namespace rotunda
