#pragma once

#include <array>
#include <string>
#include <string_view>

#include "protocol/parameter.h"
#include "protocol/value.h"

namespace rotunda {

// What a mapping drives, in one show. Of a pattern's matches, the first stands for all.
struct MappingTarget {
  enum class Kind { command, number, boolean, listed };

  Kind kind = Kind::number;
  const Parameter* parameter = nullptr;
  std::string address = {};  // with numbers in place of names, unless it is a pattern
  std::array<double, 2> usual_output = {};
  Value stored = {};         // null where nothing is, as for a command
  int entry = -1;            // from 0, where `stored` is a list and one entry is driven
  Value::Items listed = {};  // what a listed target goes through; never empty for one
};

// Throws a Refusal that says why the mapping can drive nothing at present.
MappingTarget find_mapping_target(const Value& show, const Value& mapping);

// Checks the mappings that an edit has changed, spells their targets with numbers and fills in
// empty output ranges. A target that is only missing is no fault, as it may come back.
void settle_mappings(const Value& before, Value& after);

// Why a mapping can never drive this parameter; empty if it can.
std::string_view mapping_fault(const Parameter& parameter);

}  // namespace rotunda
