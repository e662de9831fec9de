#include "nodes/point/journey.h"

#include "mix/feed.h"

namespace rotunda {

void Journey::prepare_doppler() {
  if (!flight_) flight_ = std::make_unique<Flight>(rate_);
}

bool Journey::aim(const Scene& scene, Vector position, const Move& move) {
  // Within the rig, the room's own air does the work.
  const double radius = std::max(scene.rig->radius, scene.plateau.radius(scene.rig->radius));
  const double ratio = distance_ratio(position, radius);
  if (ratio > 1 || filtering_) {
    // Motion arrives a stride at a time; a longer ease keeps the filter from moving in steps.
    const int steps = move.first ? 0 : std::max(move.steps(), 8);
    air_.aim_natural(scene.air == Air::natural ? (ratio - 1) * radius : 0, steps);
    air_.aim_classic(scene.air == Air::classic ? ratio : 1, steps);
    filtering_ = !air_.is_open();
  }
  return (scene.doppler || delaying_) && !aim_delay(scene, position, move);
}

bool Journey::aim_delay(const Scene& scene, Vector position, const Move& move) {
  Gains whole;
  whole.add(0, 1);
  Delays delay;
  delay[0] = 0;
  if (!delaying_) flight_->send.jump(&flight_->history, whole, delay, 0);
  delaying_ = true;
  must_jump_ = must_jump_ || scene.doppler != doppler_ || (move.far && doppler_);
  doppler_ = scene.doppler;
  if (doppler_) delay[0] = static_cast<float>(length(position) / speed_of_sound);
  if (must_jump_) {
    must_jump_ =
        !flight_->send.jump(&flight_->history, whole, delay, move.first ? 0 : scene.glide_steps);
  } else {
    flight_->send.slide(whole, delay, move.steps(), move.glide > 0);
  }
  return !must_jump_;
}

void Journey::run(const Signal& in, Slice slice) {
  if (delaying_) {
    flight_->history.write(in, slice);
    if (slice.begin == 0) flight_->send.advance(1);
    delayed_ = {};
    flight_->send.run(&delayed_, slice);
  }
  if (filtering_) air_.process(*delayed(&in), arrived_, slice);
}

}  // namespace rotunda
