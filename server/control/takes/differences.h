#pragma once

#include <filesystem>
#include <span>
#include <vector>

#include "protocol/change.h"

namespace rotunda {

// Makes a path that counts from one folder count from another, as move_show does.
struct PathMove {
  // Looks at the disk, to follow links.
  PathMove(const std::filesystem::path& old_folder, const std::filesystem::path& new_folder);
  Value operator()(const Value& name) const;

  std::filesystem::path from;
  std::filesystem::path to;
};

// The keys at the top of a show that bear on its sound.
std::span<const std::string_view> sounding_parts();

// One edit that turns those `parts` of `before` into those of `after`, even under a file's strict
// rules. With `move`, the paths in it are moved.
std::vector<Change> changes_between(const Value& before, const Value& after,
                                    std::span<const std::string_view> parts,
                                    const PathMove* move = nullptr);

// Whether the engine acts on it, as on a seek, and it still has a target in `show`.
bool is_engine_action(const Change& action, const Value& show);

}  // namespace rotunda
