#include <array>

#include "nodes/node_type.h"

// One line for each file that defines `extern const NodeType NAME_node`.
#define ROTUNDA_NODE_TYPES(EACH) \
  EACH(place)                    \
  EACH(direct)                   \
  EACH(gain)                     \
  EACH(mix)                      \
  EACH(delay)                    \
  EACH(midside)

namespace rotunda {

#define ROTUNDA_DECLARE(name) extern const NodeType name##_node;
ROTUNDA_NODE_TYPES(ROTUNDA_DECLARE)

std::span<const NodeType* const> node_types() {
#define ROTUNDA_LIST(name) &name##_node,
  static constexpr std::array types{ROTUNDA_NODE_TYPES(ROTUNDA_LIST)};
  return types;
}

const NodeType* find_node_type(std::string_view name) {
  for (const NodeType* type : node_types()) {
    if (type->name == name) return type;
  }
  return nullptr;
}

}  // namespace rotunda
