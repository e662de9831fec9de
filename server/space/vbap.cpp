#include "space/panner.h"
#include "space/point_panner.h"
#include "space/spread.h"
#include "space/widening.h"

namespace rotunda {
namespace {

class Vbap final : public Panner {
 public:
  explicit Vbap(std::span<const Speaker> speakers)
      : speakers_(speakers.begin(), speakers.end()),
        point_panner_(speakers),
        spreader_(point_panner_),
        widener_(speakers) {}

  void pan(const Placement& placement, PanHint& hint, Gains& gains) const override {
    const double squared_distance = dot(placement.position, placement.position);
    const bool has_direction = squared_distance > 1e-24 && squared_distance < 1e200;
    if (!has_direction || point_panner_.empty()) {
      share_evenly(gains);
      return;
    }
    const PointPanner::Bearing bearing = point_panner_.find(placement.position, hint);
    const bool inside = squared_distance < bearing.edge * bearing.edge;
    if (inside || bearing.in_hole || placement.spread > 0) {
      pan_widely(placement, bearing, inside, gains);
    } else {
      point_panner_.write_gains(bearing, gains);
    }
  }

 private:
  void share_evenly(Gains& gains) const {
    gains.count = 0;
    for (const Speaker& speaker : speakers_) {
      gains.add(speaker.channel, 1 / std::sqrt(static_cast<float>(speakers_.size())));
    }
  }

  // The point, the spread round it and the lobe inside the rig each take a share of the power.
  // Kept out of line, so that the sparse case does not pay for this one's stack frame.
  [[gnu::noinline]] void pan_widely(const Placement& placement, const PointPanner::Bearing& bearing,
                                    bool inside, Gains& gains) const {
    const Vector place = placement.position * (1 / bearing.edge);
    const float lobe = inside ? Widener::share(place) : 0;
    const float spread = placement.spread > 0 ? Spreader::share(placement.spread) : 0;
    Powers powers;
    std::fill_n(powers.begin(), point_panner_.power_count(), 0.0F);
    point_panner_.add_powers(bearing, (1 - lobe) * (1 - spread), powers);
    if (spread > 0) {
      spreader_.add_powers(unit(place), placement.spread, (1 - lobe) * spread, powers);
    }
    if (spread > 0 || bearing.in_hole) point_panner_.drain_holes(powers);
    if (inside) {
      widener_.write_gains(place, lobe, powers, gains);
      return;
    }
    int count = 0;
    for (std::size_t index = 0; index < speakers_.size(); ++index) {
      if (powers[index] == 0) continue;
      gains.entries[count++] = {speakers_[index].channel, std::sqrt(powers[index])};
    }
    gains.count = count;
  }

  std::vector<Speaker> speakers_;
  PointPanner point_panner_;
  Spreader spreader_;
  Widener widener_;
};

}  // namespace

std::unique_ptr<Panner> make_vbap(std::span<const Speaker> speakers) {
  return std::make_unique<Vbap>(speakers);
}

}  // namespace rotunda
