#pragma once

#include "show/cues/scope.h"
#include "show/edit.h"

namespace rotunda {

// What a recall or a cue must know besides the show.
struct CueSetting {
  double seconds = 0;             // on the engine's sample clock
  SourceSet held = {};            // sources whose position and motion are somebody else's for now
  SourceSet left_out = {};        // sources that a recall passes over whole
  EditRules::Origin origin = {};  // of a cue's changes and of the paths that a snapshot holds
  std::filesystem::path folder = {};        // the show's
  const KnownFiles* known_files = nullptr;  // as in EditRules

  EditRules rules() const {
    return {.origin = origin, .folder = folder, .known_files = known_files};
  }
  // Whether a recall must leave this value as it is.
  bool spares(const Keys& object, std::string_view key) const;
};

// The show as the snapshot leaves it. What has since been deleted is passed over. So is a part that
// cannot be recalled, such as an input whose file has gone, and `problems` then says why.
Value recall_snapshot(const Value& show, const Value& snapshot, const CueSetting& setting,
                      std::vector<std::string>& problems);

}  // namespace rotunda
