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
  std::string_view outlets = {};   // likewise; an emitter has none
  Joining joining = Joining::averaged;
  std::string_view initial_wires = R"(["input.mono"])";
  std::unique_ptr<Node> (*make)(const NodeSetup& setup);
  // For the page: the speakers that an emitter with these settings sounds on. Any thread.
  void (*footprint)(const Settings& settings, const Scene& scene, Gains& gains) = nullptr;
};

template <typename Kind>
std::unique_ptr<Node> make_node(const NodeSetup& setup) {
  return std::make_unique<Kind>(setup);
}

std::span<const NodeType* const> node_types();

// Null for an unknown name.
const NodeType* find_node_type(std::string_view name);

}  // namespace rotunda
