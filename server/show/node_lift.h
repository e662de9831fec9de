#pragma once

#include "protocol/value.h"

namespace rotunda {

// A level's factor; 0 at -96 dB, which is off.
double level_factor(double decibels);

// The most that a node's settings can multiply the amplitude of one wire by, at any frequency.
double node_lift(const Value& node);

// The same along a source's loudest path from an input to an emitter or the room, without the
// source's own gain. `distance_factor` is what distance leaves of a panned point's direct sound.
double graph_lift(const Value& source, double distance_factor = 1);

}  // namespace rotunda
