#pragma once

#include <cstdint>
#include <string_view>

#include "automix/progress.h"
#include "automix/report.h"

namespace rotunda {

enum class AutomixMethod { pairs, swarm, refine, directivity };
inline constexpr std::array<std::string_view, 4> automix_method_names{"pairs", "swarm", "refine",
                                                                      "directivity"};

// From -1 (left) to 1 (right) at constant power, lowest frequency first, as a `scatter` stores it.
using PanCurve = std::vector<float>;

inline constexpr int pan_curve_points = 128;

// Where a track is before the search.
struct TrackStart {
  bool pinned = false;  // it masks and is masked, but stays where it is
  double pan = 0;       // -1 to 1
  PanCurve curve = {};  // in place of `pan`, if it has one
};

struct AutomixOptions {
  AutomixMethod method = AutomixMethod::refine;
  std::uint64_t seed = 1;
  std::vector<TrackStart> starts = {};  // tracks past its end are free, and in the centre
};

struct AutomixResult {
  std::vector<PanCurve> curves = {};  // empty for a track that is pinned or silent
  MixReport report = {};              // as the band energies foretell it, on stereo
};

// Finds pan curves by `pairs`, `swarm` or `refine`; `directivity` needs a rig, and has a function
// of its own. It shares nothing, so any thread may run it. Throws SearchCancelled.
AutomixResult optimise_pans(const Analysis& analysis, const AutomixOptions& options,
                            const SearchWatcher& watcher = {});

// Band energies do not show how like tracks add up, so a render's balance can differ from the one
// foretold. Given the one that `result` was heard to have, this moves its curves to make up for it.
AutomixResult correct_balance(const Analysis& analysis, const AutomixOptions& options,
                              const AutomixResult& result, const Balance& heard,
                              const SearchWatcher& watcher = {});

}  // namespace rotunda
