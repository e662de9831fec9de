#pragma once

#include <span>
#include <string_view>

#include "nodes/node.h"

namespace rotunda {

struct Gains;

// All that the rest of the program knows of a kind of node.
struct NodeType {
  // What the entries of a node's `in` feed.
  enum class Joining {
    separate,  // one inlet each
    summed,    // all the one inlet
    averaged,  // the same, each at an equal share
  };

  std::string_view name;
  std::string_view help;
  Parameters parameters;
  std::string_view inlets = "in";  // names, between spaces
  int inlet_count = 0;  // or else this many, numbered; its values then have `channels`, those wired
  std::string_view outlets = {};      // likewise; an emitter has none
  std::string_view outlets_key = {};  // or else, the parameter that says how many it has
  Joining joining = Joining::averaged;
  bool halves_mono = false;  // a mono input on both its inlets gives each half the power
  std::string_view initial_wires = R"(["input.mono"])";
  std::unique_ptr<Node> (*make)(const NodeSetup& setup);
  // Frames from inlet to outlet, or to the speakers, for a node with these values.
  int (*latency)(const Value& values) = nullptr;
  // The values that setting a shorthand parameter stands for.
  Value (*expand)(std::string_view key, std::string_view choice) = nullptr;
  // For the page: the speakers that an emitter with these settings sounds on. Any thread.
  void (*footprint)(const Settings& settings, const Scene& scene, Gains& gains) = nullptr;
};

template <typename Kind>
std::unique_ptr<Node> make_node(const NodeSetup& setup) {
  return std::make_unique<Kind>(setup);
}

std::span<const NodeType* const> node_types();

// The engine wires these in by itself; a show cannot hold one.
extern const NodeType aligner_node;

// `node` is a checked object.
const NodeType& type_of(const Value& node);
// Every type with outlets can be bypassed. One that has no `bypass` of its own is wired past.
bool needs_bypass(const NodeType& type);
bool is_wired_past(const Value& node);
int inlet_count(const NodeType& type);
int outlet_count(const NodeType& type, const Value& node);

}  // namespace rotunda
