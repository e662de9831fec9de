#include "nodes/radiate/steering.h"

#include <utility>

#include "dsp/state_list.h"

namespace rotunda {
namespace {

// A shorter move, or a nearer target, gives no direction worth turning to.
constexpr double shortest_heading_metres = 0.01;

}  // namespace

void Steering::keep_state(StateList& state) {
  if (!state.keep("steering", started_, turns_, anchor_, travel_, sight_, azimuth_, elevation_,
                  eta_)) {
    return;
  }
  // A take's file may hold anything.
  elevation_ = std::clamp(elevation_, -90.0, 90.0);
  eta_ = std::clamp(eta_, lowest_eta, highest_eta);
}

Polar Steering::heading(Facing facing, Vector position, Vector listener) {
  if (!started_) anchor_ = position;
  if (length(position - anchor_) >= shortest_heading_metres) {
    travel_ = position - std::exchange(anchor_, position);
  }
  if (facing == Facing::fixed) return {};
  if (facing == Facing::motion) return to_polar(travel_);
  const Vector sight = (facing == Facing::listener ? listener : Vector{}) - position;
  if (length(sight) >= shortest_heading_metres) sight_ = sight;
  return to_polar(sight_);
}

void Steering::steer(const Settings& settings, const RadiatePath& path, Vector listener,
                     Radiator& radiator) {
  const double most_turn = settings.number(radiate_slot("turn_rate")) * frame_seconds_;
  const double most_sharpening = settings.number(radiate_slot("eta_rate")) * frame_seconds_;
  // A spin that ran ahead of the limit would lap the axis, which would then rock to and fro.
  const double spin = std::clamp(settings.number(radiate_slot("spin")) * frame_seconds_,
                                 -most_turn / 360, most_turn / 360);
  turns_ = spin == 0 ? 0 : std::remainder(turns_ + spin, 1);

  const Polar base =
      heading(settings.choice<Facing>(radiate_slot("facing")), radiator.position, listener);
  const double azimuth = wrap_azimuth(base.azimuth + radiator.azimuth + 360 * turns_ +
                                      path.added(radiate_slot("path_azimuth")));
  const double elevation =
      std::clamp(base.elevation + radiator.elevation + path.added(radiate_slot("path_elevation")),
                 -90.0, 90.0);
  const double eta =
      std::clamp(radiator.eta + path.added(radiate_slot("path_eta")), lowest_eta, highest_eta);

  const bool at_once = !std::exchange(started_, true);
  const double across = wrap_azimuth(azimuth - azimuth_);
  const double turn = std::hypot(across, elevation - elevation_);
  // Each lands exactly, so that a source which has arrived is not worked out again.
  const bool arrives = at_once || turn <= most_turn;
  azimuth_ = arrives ? azimuth : wrap_azimuth(azimuth_ + across * most_turn / turn);
  elevation_ = arrives ? elevation : std::lerp(elevation_, elevation, most_turn / turn);
  eta_ = at_once ? eta : std::clamp(eta, eta_ - most_sharpening, eta_ + most_sharpening);
  radiator.azimuth = azimuth_;
  radiator.elevation = elevation_;
  radiator.eta = eta_;
}

}  // namespace rotunda
