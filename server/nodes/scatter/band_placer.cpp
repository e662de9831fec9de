#include "nodes/scatter/band_placer.h"

#include <utility>

#include "dsp/state_list.h"
#include "space/figure.h"

namespace rotunda {
namespace {

consteval Slot scatter_slot(std::string_view key) { return {scatter_parameters, key}; }

}  // namespace

BandPlacer::BandPlacer(const Bands& bands, Framing framing, double rate)
    : count_(bands.count()),
      frame_seconds_(framing.hop / rate),
      follower_(bands, framing),
      pattern_points_(bands.count()),
      figure_(bands.count()) {}

void BandPlacer::configure(const Settings& settings, bool at_once) {
  settings_ = &settings;
  changed_ = true;
  const double frames = settings.number(scatter_slot("morph_time")) / frame_seconds_;
  morph_.aim(static_cast<float>(settings.number(scatter_slot("morph"))),
             at_once ? 0 : std::max(1, static_cast<int>(frames)));
}

void BandPlacer::keep_state(StateList& state) {
  state.keep("spin", turns_);
  if (state.keep("morph", morph_)) changed_ = true;
}

bool BandPlacer::begin_frame(const Scene& scene) {
  pattern_ = settings_->choice<Pattern>(scatter_slot("pattern"));
  amount_ = settings_->number(scatter_slot("amount"));
  keep_ = static_cast<float>(
      std::exp(-1000 * frame_seconds_ / settings_->number(scatter_slot("response"))));
  morph_.advance();
  const double spin = settings_->number(scatter_slot("spin"));
  turns_ = spin == 0 ? 0 : std::remainder(turns_ + spin * frame_seconds_, 1);
  turn_ = Turn(360 * turns_, 0);
  const bool reshaped = std::exchange(changed_, false) || !morph_.settled() ||
                        bounds_.reach != scene.rig->bounds.reach || pattern_ == Pattern::self ||
                        pattern_ == Pattern::cross;
  pattern_known_ = !reshaped && (pattern_known_ || placed_all_);
  placed_all_ = false;
  bounds_ = scene.rig->bounds;
  const bool carried = std::exchange(home_, scene.placement.position) != home_ && amount_ < 1;
  return reshaped || carried || spin != 0;
}

void BandPlacer::listen(const Spectrum& spectrum, std::int64_t frame_end) {
  if (settings_->flag(scatter_slot("feature"))) {
    follower_.follow_phase(spectrum, frame_end, keep_);
  } else {
    follower_.follow_energy(spectrum, keep_);
  }
}

float BandPlacer::from_tables(Slot first, Slot second, int band) const {
  const float value = stretched(settings_->list(first), band, count_);
  if (morph_.value() == 0) return value;
  return value + morph_.value() * (stretched(settings_->list(second), band, count_) - value);
}

Vector BandPlacer::on_figure(int band) {
  const std::array wanted{
      pattern_ == Pattern::circle ? settings_->number(scatter_slot("shape")) : 0,
      settings_->number(scatter_slot("turns")), settings_->number(scatter_slot("sides"))};
  FigurePoint& kept = figure_[band];
  if (kept.of != wanted) {
    const Figure figure{static_cast<Figure::Shape>(wanted[0]), wanted[1],
                        static_cast<int>(wanted[2])};
    kept = {wanted, figure.at(static_cast<double>(band) / count_)};
  }
  return kept.point;
}

Vector BandPlacer::in_pattern(int band) {
  const float z = from_tables(scatter_slot("z"), scatter_slot("z2"), band);
  if (pattern_ == Pattern::table || pattern_ == Pattern::stereo) {
    return {from_tables(scatter_slot("x"), scatter_slot("x2"), band),
            from_tables(scatter_slot("y"), scatter_slot("y2"), band), z};
  }
  const bool inverted = settings_->flag(scatter_slot("invert"));
  Vector point = on_figure(band);
  if (pattern_ != Pattern::circle && settings_->flag(scatter_slot("feature"))) {
    const std::complex<float> phase = follower_.phase(band);
    point = {inverted ? phase.imag() : -phase.imag(), phase.real(), 0};
  } else if (pattern_ != Pattern::circle) {
    const float loudness = follower_.loudness(band, settings_->number(scatter_slot("range")));
    point = point * (inverted ? loudness : 1 - loudness);
  }
  point = point * (settings_->number(scatter_slot("radius")) * bounds_.reach);
  return {point.x, point.y, z};
}

Vector BandPlacer::in_image(double lean) const {
  const double side = settings_->flag(scatter_slot("invert")) ? 1 : -1;
  return {side * lean * bounds_.reach, 0,
          from_tables(scatter_slot("z"), scatter_slot("z2"), count_ / 2)};
}

void BandPlacer::place(int first, std::span<Vector> positions) {
  // Spin and a moving source leave the pattern itself as it was.
  for (int band = first; !pattern_known_ && band < first + std::ssize(positions); ++band) {
    pattern_points_[band] = in_pattern(band);
  }
  for (std::size_t index = 0; index < positions.size(); ++index)
    positions[index] = to_room(pattern_points_[first + index]);
  placed_all_ = first + std::ssize(positions) == count_;
}

float BandPlacer::delay_milliseconds(int band) const {
  return from_tables(scatter_slot("delay"), scatter_slot("delay2"), band);
}

}  // namespace rotunda
