#include "dsp/smoother.h"
#include "mix/panned_send.h"
#include "nodes/node_type.h"
#include "nodes/scene.h"
#include "space/turn.h"

namespace rotunda {
namespace {

constexpr std::array place_parameters =
    join(std::to_array<Parameter>({
             {.key = "offset",
              .type = Type::numbers,
              .unit = "°",
              .minimum = -180,
              .maximum = 180,
              .initial_text = "[0, 0]",
              .shortest = 2,
              .longest = 2,
              .wraps = true,
              .help = "Azimuth and elevation, from the source's own."},
         }),
         level_parameters(Role::performer));

Turn offset_of(const Settings& settings) {
  const auto offset = settings.list({place_parameters, "offset"});
  return {offset[0], offset[1]};
}

void pan_point(const Turn& offset, const Scene& scene, PanHint& hint, Gains& gains) {
  scene.rig->panner(scene.panner)
      .pan({offset(scene.placement.position), scene.placement.spread}, hint, gains);
}

class Place final : public Node {
 public:
  explicit Place(const NodeSetup& /*setup*/) {
    sends = {&panned_.send};
    processes = false;
  }

  void configure(const Settings& settings, int steps) override {
    const Turn offset = offset_of(settings);
    turned_ = offset != offset_;
    offset_ = offset;
    level_.aim(level_of<place_parameters>(settings), steps);
  }

  int step(const Scene& scene) override {
    if (scene.moved || turned_ || fresh_) {
      Gains gains;
      pan_point(offset_, scene, hint_, gains);
      panned_.aim(gains);
      if (turned_) panned_.glide(scene.glide_steps);
      if (scene.jump_steps > 0) panned_.glide(scene.jump_steps);
    }
    level_.advance();
    panned_.send.signal = inlets[0];
    const float level = scene.level * level_.value();
    if (fresh_) panned_.ramp(scene.step, 0, level);
    turned_ = fresh_ = false;

    // The source calls again in time for whatever it moves itself.
    const bool easing = panned_.gliding() || !level_.settled();
    panned_.ramp(scene.step, easing ? 1 : scene.stride, level);
    return easing ? 1 : until_woken;
  }

 private:
  bool fresh_ = true;
  bool turned_ = false;
  PanHint hint_ = 0;
  Turn offset_;
  Smoother level_;
  PannedSend panned_;
};

}  // namespace

extern const NodeType place_node{
    .name = "place",
    .help = "Puts a signal in the room as a point, at the source or at an angle from it.",
    .parameters = place_parameters,
    .make = make_node<Place>,
    .footprint =
        [](const Settings& settings, const Scene& scene, Gains& gains) {
          PanHint hint = 0;
          pan_point(offset_of(settings), scene, hint, gains);
        },
};

}  // namespace rotunda
