#include "nodes/source.h"

#include "nodes/node.h"

namespace rotunda {

void Source::configure(const Settings& settings, int steps) {
  const auto xyz = settings.list({source_parameters, "xyz"});
  const Vector home{xyz[0], xyz[1], xyz[2]};
  const double spread = settings.number({source_parameters, "spread"});
  const auto panner = settings.choice<PannerKind>({source_parameters, "panner"});
  jumped_ =
      jumped_ || home != home_ || spread != scene_.placement.spread || panner != scene_.panner;
  scene_.panner = panner;
  home_ = home;
  scene_.placement.spread = spread;
  scene_.glide_steps = steps_in(settings.number({source_parameters, "glide"}), rate_);
  level_.aim(level_of<source_parameters>(settings), steps);
}

void Source::configure_motion(const Settings& settings, std::int64_t step) {
  jumped_ = motion_.configure(settings, step == 0 ? first_step_ : step) || jumped_;
}

const Scene& Source::advance(std::int64_t step, const Rig& rig, bool hurried) {
  level_.advance();
  scene_.step = step;
  scene_.level = level_.value();
  scene_.jump_steps = jumped_ ? scene_.glide_steps : 0;
  if (&rig != scene_.rig) scene_.jump_steps = steps_in(fade_milliseconds, rate_);
  scene_.rig = &rig;
  jumped_ = false;

  scene_.stride = 1;
  if (motion_.moving() && level_.settled() && !hurried) {
    // Sources take turns, so that no one step pans them all.
    const auto stride = static_cast<unsigned>(motion_.stride());
    scene_.stride = static_cast<int>(stride - static_cast<unsigned>(step + number_) % stride);
  }
  scene_.moved = motion_.moving() || scene_.jump_steps > 0;
  if (scene_.moved) scene_.placement.position = motion_.position(home_, step + scene_.stride);
  return scene_;
}

int Source::patience() const {
  return motion_.moving() || !level_.settled() ? scene_.stride : until_woken;
}

}  // namespace rotunda
