#include "nodes/scatter/pan_stage.h"

#include "automix/pan_curve.h"
#include "space/turn.h"

namespace rotunda {

void PanStage::set(const Scene& scene, double width) {
  const std::vector<Speaker>& mains = scene.rig->mains;
  own_panner_ = &scene.rig->panner(scene.panner);
  home_ = scene.placement.position;
  width_ = width;
  is_pair_ = mains.size() == 2 && length(mains[0].position - mains[1].position) > 1e-3;
  if (!is_pair_) return;
  const bool swapped = mains[1].position.x < mains[0].position.x;
  left_ = mains[swapped ? 1 : 0];
  right_ = mains[swapped ? 0 : 1];
  Gains gains;
  PanHint hint = 0;
  own_panner_->pan(scene.placement, hint, gains);
  std::array<double, 2> sides = {};
  for (const auto& [channel, gain] : gains)
    sides[channel == right_.channel ? 1 : 0] = std::abs(gain);
  home_pan_ = std::atan2(sides[1], sides[0]) * 4 / std::numbers::pi - 1;
}

// On a pair, that is along the line between the two.
Vector PanStage::position(double pan) const {
  if (!is_pair_) return Turn(-pan * width_, 0)(home_);
  const double whole = home_pan_ + pan * (1 - std::abs(home_pan_));
  return left_.position + (right_.position - left_.position) * ((whole + 1) / 2);
}

void PanStage::pan(const Placement& placement, PanHint& /*hint*/, Gains& gains) const {
  const Vector across = right_.position - left_.position;
  const double share = dot(placement.position - left_.position, across) / dot(across, across);
  const auto angle = static_cast<float>(pan_angle(2 * share - 1));
  gains.count = 0;
  gains.add(left_.channel, std::cos(angle));
  gains.add(right_.channel, std::sin(angle));
}

}  // namespace rotunda
