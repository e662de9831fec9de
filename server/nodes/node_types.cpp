#include <algorithm>
#include <array>

#include "nodes/node_type.h"
#include "protocol/text.h"

// One line for each file that defines `extern const NodeType NAME_node`.
#define ROTUNDA_NODE_TYPES(EACH) \
  EACH(place)                    \
  EACH(direct)                   \
  EACH(gain)                     \
  EACH(mix)                      \
  EACH(delay)                    \
  EACH(convolve)                 \
  EACH(midside)                  \
  EACH(eq)                       \
  EACH(comb)                     \
  EACH(decorrelate)              \
  EACH(ambience)                 \
  EACH(bed)                      \
  EACH(scatter)                  \
  EACH(radiate)                  \
  EACH(bands)

namespace rotunda {

#define ROTUNDA_DECLARE(name) extern const NodeType name##_node;
ROTUNDA_NODE_TYPES(ROTUNDA_DECLARE)

std::span<const NodeType* const> node_types() {
#define ROTUNDA_LIST(name) &name##_node,
  static constexpr std::array types{ROTUNDA_NODE_TYPES(ROTUNDA_LIST)};
  return types;
}

const NodeType& type_of(const Value& node) {
  for (const NodeType* type : node_types()) {
    if (type->name == node["type"].text()) return *type;
  }
  return aligner_node;
}

bool needs_bypass(const NodeType& type) {
  return !type.outlets.empty() &&
         std::ranges::find(type.parameters, "bypass", &Parameter::key) == type.parameters.end();
}

bool is_wired_past(const Value& node) {
  return node["bypass"].boolean() && needs_bypass(type_of(node));
}

int inlet_count(const NodeType& type) {
  return type.inlet_count > 0 ? type.inlet_count : static_cast<int>(split(type.inlets, ' ').size());
}

int outlet_count(const NodeType& type, const Value& node) {
  if (!type.outlets_key.empty()) return node[type.outlets_key].integer();
  return static_cast<int>(split(type.outlets, ' ').size());
}

}  // namespace rotunda
