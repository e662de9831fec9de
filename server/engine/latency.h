#pragma once

#include "protocol/value.h"

namespace rotunda {

// Frames by which a source's slowest emitter lags its input. `nodes` is its checked `node` object.
int source_latency(const Value& nodes);

// The same graph with delays wired in, so that what meets at a node is in time, and every emitter
// lags the input by `latency`, which is at least the source's own. Their names start with a space.
Value align_graph(const Value& nodes, int latency);

}  // namespace rotunda
