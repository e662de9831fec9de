#pragma once

#include <optional>

#include "control/history/patch.h"

namespace rotunda {

// A removed member comes back under a new key when another has taken its own.
struct Renaming {
  KeyPath from;
  std::string key;
};

// For the first member that the patch removed, and whose key the show has again.
std::optional<Renaming> find_renaming(const Value& show, const Patch& patch);

// The patch as if the member had always had its new key: in paths, wires, targets and groups.
Patch renamed_patch(const Patch& patch, const Renaming& renaming);

}  // namespace rotunda
