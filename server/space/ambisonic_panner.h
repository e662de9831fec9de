#pragma once

#include "space/ambisonic_decoder.h"

namespace rotunda {

// What make_ambisonic makes. Recordings are played through its decoder.
class AmbisonicPanner final : public Panner {
 public:
  explicit AmbisonicPanner(std::span<const Speaker> speakers);

  void pan(const Placement& placement, PanHint& hint, Gains& gains) const override;

  const AmbisonicDecoder& decoder() const { return decoder_; }

 private:
  std::vector<int> channels_;
  PointPanner point_panner_;  // finds the rig's edge
  AmbisonicDecoder decoder_;
};

}  // namespace rotunda
