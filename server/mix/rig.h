#pragma once

#include <memory>
#include <vector>

#include "mix/common_parameters.h"
#include "space/bounds.h"
#include "space/wave_field.h"

namespace rotunda {

enum class PannerKind { vbap, dbap, ambisonic, wfs, box };
inline constexpr std::string_view panner_names = "vbap dbap ambisonic wfs box";

// The main speakers and the panners built for them. Never changes once made.
struct Rig {
  explicit Rig(std::vector<Speaker> main_speakers);

  // Gains alone: `dbap` stands in for `wfs`.
  const Panner& panner(PannerKind kind) const { return *panners[static_cast<int>(kind)]; }

  std::vector<Speaker> mains;
  int channel_count = 0;  // up to the highest main
  double radius = 3;
  Bounds bounds;
  std::array<Vector, most_speakers> positions = {};  // by channel
  std::array<std::shared_ptr<const Panner>, 5> panners;
  std::shared_ptr<const WaveField> wave_field;
};

// Those that are enabled, from the show's `speaker` object.
std::vector<Speaker> main_speakers_of(const Value& speakers);

}  // namespace rotunda
