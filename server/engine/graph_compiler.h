#pragma once

#include <functional>

#include "engine/source_plan.h"

namespace rotunda {

// Turns one source's checked `node` object into a SourcePlan. Control thread.

// What every node of a source is built with.
struct NodeFactory {
  double rate;
  int source_number;
  const std::filesystem::path& folder;
  Buses& buses;
  Resources& resources;
  DiskThread* disk;
  bool as_live = false;

  // `type` is null for the input. A Refusal from the node comes out with its full address.
  std::shared_ptr<LiveNode> make(const NodeType* type, const std::string& name, const Value& values,
                                 const Node* replaced = nullptr) const;
};

// Whether a node built from `before` can go on playing as `after`.
bool same_structure(Parameters table, const Value& before, const Value& after);

// Whether the two `node` objects compile to the same plan.
bool same_graph(const Value& before, const Value& after);

struct GraphChange {
  const SourcePlan& old;  // with no nodes, for a new source
  const Value& nodes;
  std::shared_ptr<LiveNode> input;                         // null when the source is deleted
  std::function<std::shared_ptr<LiveNode>(int)> input_of;  // another source's, by its number
};

// Nodes that survive keep their state. Those that do not, and their wires, stay in to fade out.
std::shared_ptr<SourcePlan> compile_graph(const GraphChange& change, const NodeFactory& factory);

}  // namespace rotunda
