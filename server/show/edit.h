#pragma once

#include <filesystem>
#include <set>
#include <span>
#include <vector>

#include "protocol/change.h"
#include "protocol/parameter.h"
#include "show/allowance.h"

namespace rotunda {

// A show is a Value in the shape of show_schema(), with every stored key present.

// Real, absolute paths.
using KnownFiles = std::set<std::filesystem::path>;

struct EditRules {
  // `live`: numbers out of range are clamped, and files must lie under `folder`.
  // `file`: a number out of range is a fault, and any path may be named.
  enum class Origin { live, file };

  Origin origin = Origin::live;
  Role role = Role::engineer;
  std::filesystem::path folder = {};  // the show's
  Allowance allowance = {};
  const KnownFiles* known_files = nullptr;  // may be named, wherever they lie
  // For a file that a client chose: it too can have only what lies under this folder.
  std::filesystem::path confined_to = {};
  // If given, files that cannot be had are listed here, and are no fault.
  std::vector<std::string>* missing_files = nullptr;
};

struct Edited {
  Value show;
  // Actions and commands that fired, in order, with numbers in their addresses in place of names:
  // {"/show/save", null}, {"/source/2/input/seek", 12.5}. Deletions are already done.
  std::vector<Change> actions;
};

// Applies all the changes in order to a copy of the show, or throws a Refusal. An object merges
// into its subtree. An address may hold OSC wildcards, and a source's name for its number.
Edited apply_edit(const Value& show, std::span<const Change> changes, const EditRules& rules);

// No sources, on `stereo`.
Value empty_show();

}  // namespace rotunda
