#include "nodes/source.h"

#include <tuple>

#include "nodes/node.h"

namespace rotunda {
namespace {

consteval Slot source_slot(std::string_view key) { return {source_parameters, key}; }

// The single views of a position are not stored, so their slots hold only what modulators add.
Vector home_of(const Settings& settings) {
  Vector home = vector_of(settings.list(source_slot("xyz")));
  const Polar added{settings.number(source_slot("azimuth")),
                    settings.number(source_slot("elevation")),
                    settings.number(source_slot("distance"))};
  if (added.azimuth != 0 || added.elevation != 0 || added.distance != 0) {
    const Vector angles = vector_of(settings.list(source_slot("aed")));
    home = to_vector({angles.x + added.azimuth, angles.y + added.elevation,
                      std::clamp(length(home) + added.distance, 0.0, 2 * farthest_metres)});
  }
  return home + Vector{settings.number(source_slot("x")), settings.number(source_slot("y")),
                       settings.number(source_slot("z"))};
}

}  // namespace

void describe_source(const Settings& settings, Scene& scene) {
  scene.panner = settings.choice<PannerKind>(source_slot("panner"));
  scene.placement.spread = settings.number(source_slot("spread"));
  scene.placement.blur = settings.number(source_slot("blur"));
  scene.placement.order = settings.integer(source_slot("order"));
  scene.placement.basic_weights = settings.flag(source_slot("weights"));
  scene.placement.plane_wave = settings.flag(source_slot("wave"));
  scene.rolloff = static_cast<float>(settings.number(source_slot("rolloff")));
  scene.plateau = {static_cast<float>(settings.number(source_slot("reach"))),
                   static_cast<float>(settings.number(source_slot("reference")))};
  scene.reverb = gain_from_decibels(settings.number(source_slot("reverb")));
  scene.air = settings.choice<Air>(source_slot("air"));
  scene.doppler = settings.flag(source_slot("doppler"));
  scene.precedence = settings.flag(source_slot("precedence"));
  scene.fader = gain_from_decibels(settings.number(source_slot("gain")));
  scene.solo = settings.flag(source_slot("solo"));
}

void Source::configure(const Settings& settings, int steps) {
  const auto shape_of = [](const Scene& scene) {
    return std::tuple(scene.panner, scene.placement.plane_wave, scene.doppler, scene.precedence);
  };
  const Scene before = scene_;
  describe_source(settings, scene_);
  const Vector home = home_of(settings);
  reshaped_ = reshaped_ || shape_of(before) != shape_of(scene_);
  jumped_ = jumped_ || home != home_;
  switched_ = switched_ || reshaped_ || before.placement != scene_.placement ||
              before.rolloff != scene_.rolloff || before.air != scene_.air ||
              before.plateau != scene_.plateau;
  home_ = home;
  const int group = settings.integer(source_slot("group"));
  switched_ = switched_ || group != group_;
  group_ = group;
  glide_ = settings.number(source_slot("glide"));
  use_glide(glide_);
  level_.aim(level_of<source_parameters>(settings), steps);
}

void Source::use_glide(double milliseconds) {
  move_steps_ = steps_in(milliseconds, rate_);
  scene_.glide_steps = steps_in(std::max(milliseconds, fade_milliseconds), rate_);
}

void Source::glide_once(double milliseconds, std::int64_t step) {
  use_glide(milliseconds);
  own_glide_from_ = step + scene_.glide_steps;
}

void Source::configure_motion(const Settings& settings, std::int64_t step) {
  switched_ = motion_.configure(settings, step == 0 ? first_step_ : step) || switched_;
}

void Source::restart_motion(std::int64_t step) {
  motion_.restart(step);
  switched_ = true;
}

void Source::keep_state(StateList& state, std::int64_t step) {
  switched_ = motion_.keep_state(state, step) || switched_;
}

const Scene& Source::advance(std::int64_t step, const Rig& rig, const Formations& formations,
                             bool hurried) {
  if (own_glide_from_ > 0 && step >= own_glide_from_) {
    own_glide_from_ = 0;
    use_glide(glide_);
  }
  level_.advance();
  scene_.step = step;
  scene_.level = level_.value();
  if ((group_ > 0 || switched_) && formation_ != formations[group_]) {
    formation_ = formations[group_];
    jumped_ = true;
  }
  scene_.jump_steps = switched_ ? scene_.glide_steps : jumped_ ? move_steps_ : 0;
  if (&rig != scene_.rig) scene_.jump_steps = steps_in(fade_milliseconds, rate_);
  scene_.reshaped = reshaped_ || &rig != scene_.rig;
  scene_.rig = &rig;
  jumped_ = switched_ = reshaped_ = false;

  scene_.stride = 1;
  if (motion_.moving() && level_.settled() && !hurried) {
    // Sources take turns, so that no one step pans them all.
    // Delays bend more sharply than gains do, so they are worked out twice as often.
    const bool delays = scene_.panner == PannerKind::wfs || scene_.precedence || scene_.doppler;
    const auto stride =
        static_cast<unsigned>(delays ? (motion_.stride() + 1) / 2 : motion_.stride());
    scene_.stride = static_cast<int>(stride - static_cast<unsigned>(step + number_) % stride);
  }
  scene_.moved = motion_.moving() || scene_.jump_steps > 0;
  if (scene_.moved) {
    const Vector position = motion_.position(home_, step + scene_.stride);
    scene_.placement.position = group_ > 0 ? formation_(position) : position;
  }
  return scene_;
}

int Source::patience() const {
  return motion_.moving() || !level_.settled() ? scene_.stride : until_woken;
}

}  // namespace rotunda
