#pragma once

#include <functional>

#include "protocol/value.h"

namespace rotunda {

// Each turns a checked `node` object into one that is nearer to what will run. The names of nodes
// that they add start with a space.

// Lists each channel in place of `input.all`. `channels_of` takes a source's number, or 0 for the
// graph's own.
Value spread_inputs(const Value& nodes, const std::function<int(int)>& channels_of);

// Wires past each node that is bypassed. It keeps running, so that it is ready to come back.
Value route_past_bypassed(const Value& nodes);

}  // namespace rotunda
