#pragma once

#include <map>
#include <string>
#include <vector>

#include "protocol/parameter.h"
#include "protocol/value.h"

namespace rotunda {

// An address or a pattern, cut at its slashes.
using OscPattern = std::vector<std::string>;

// Addresses of single values, as OSC has no objects.
using OscAddresses = std::map<std::string, const Parameter*>;

struct OscComparison {
  const Value& show;  // as it is now
  const Value& before;
  const Value& after;
  bool measured = false;    // the two are readings, and not shows
  bool everything = false;  // take every value as different
};

// Adds the values that differ and that a pattern names. One that names an object takes in all that
// is stored in it; a view, a reading or a list's entry has to be named itself. The time goes with
// what has changed, and not with the size of the show.
void find_osc_differences(const OscComparison& comparison, std::vector<const OscPattern*> patterns,
                          OscAddresses& found);

// Whether the pattern takes in this stored value, or view of one.
bool names_osc_address(const OscPattern& pattern, const Value& show, const std::string& address);

}  // namespace rotunda
