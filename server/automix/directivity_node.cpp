#include <algorithm>

#include "automix/directivity.h"

namespace rotunda {
namespace {

// Short enough to read in a show file. Adding 0 turns -0 into 0.
double to_thousandths(double number) { return std::round(number * 1000) / 1000 + 0.0; }

// What a path list must add at each entry. It is one entry if that is constant, and none for 0.
template <typename Offset>
Value path_list_of(std::span<const Radiator> path, Offset offset) {
  Value::Items items;
  for (const Radiator& entry : path) items.emplace_back(to_thousandths(offset(entry)));
  if (std::ranges::count(items, items[0]) == std::ssize(items)) {
    items.resize(items[0].number() == 0 ? 0 : 1);
  }
  return Value::list(std::move(items));
}

}  // namespace

Value radiate_node_for(const DirectivityPlacement& placement, Vector home) {
  const Radiator& fixed = placement.track.radiator;
  Value node = Value::object({{"type", "radiate"},
                              {"azimuth", to_thousandths(fixed.azimuth)},
                              {"elevation", to_thousandths(fixed.elevation)},
                              {"eta", to_thousandths(fixed.eta)},
                              {"rear", fixed.rear},
                              {"near", to_thousandths(fixed.near)},
                              {"even_below", fixed.even_below},
                              {"normalise", fixed.normalise},
                              {"weight", fixed.weight},
                              {"automix", true}});
  for (const float pan : placement.track.curve) {
    node.edit("pan").edit_items().emplace_back(to_thousandths(pan));
  }
  const std::span<const Radiator> path =
      placement.path.empty() ? std::span(&fixed, 1) : std::span(placement.path);
  const auto add = [&](std::string_view key, auto offset) {
    if (Value list = path_list_of(path, offset); !list.items().empty())
      node.edit(key) = std::move(list);
  };
  add("path_x", [&](const Radiator& at) { return at.position.x - home.x; });
  add("path_y", [&](const Radiator& at) { return at.position.y - home.y; });
  add("path_z", [&](const Radiator& at) { return at.position.z - home.z; });
  add("path_azimuth", [&](const Radiator& at) { return wrap_azimuth(at.azimuth - fixed.azimuth); });
  add("path_elevation", [&](const Radiator& at) { return at.elevation - fixed.elevation; });
  add("path_eta", [&](const Radiator& at) { return at.eta - fixed.eta; });
  if (!placement.path.empty()) {
    node.edit("path_duration") = to_thousandths(placement.seconds);
    node.edit("path_loop") = true;
  }
  return node;
}

}  // namespace rotunda
