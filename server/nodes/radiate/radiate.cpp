// The radiate node's life, and what it tells the room and the listeners.

#include "nodes/radiate/radiate.h"

#include <utility>

#include "nodes/node_type.h"

namespace rotunda {
namespace {

// A path whose move in one step changes by more than this has jumped.
constexpr double path_jump_metres = 0.002;

// What each speaker would get on the axis, as the page does not know where that points.
void radiate_footprint(const Settings& settings, const Scene& scene, Gains& gains) {
  Radiator radiator = radiator_of(settings);
  radiator.position = scene.placement.position;
  radiator.rolloff = scene.rolloff;
  const double scale = rig_scale(radiator, scene.rig->mains);
  for (const auto& [channel, position] : scene.rig->mains) {
    gains.add(channel, static_cast<float>(scale * distance_gain(radiator, position)));
  }
}

}  // namespace

Radiate::Radiate(const NodeSetup& setup)
    : rate_(setup.rate),
      framing_(framing_of(setup.values)),
      buses_(setup.buses),
      past_(framing_),
      spectrum_(framing_.bins()),
      path_(framing_, rate_),
      steering_(framing_, rate_),
      pan_filter_(framing_, rate_, buses_.ambisonic_order > 0),
      speakers_(framing_, rate_, buses_.ambisonic_order > 0),
      phones_(framing_, rate_) {
  spectral_bus = setup.buses.spectral(framing_);
  frame_worker = this;
  feed = &feed_;
  state_numbers = 24;
  tail = framing_.latency() + framing_.size;  // of the last frame that holds any of its input
  feed_.is_point = true;
  feed_.dry = feed_.direct = &late_;
  feed_.to_listener = &phones_.signal();
  if (buses_.ambisonic_order > 0) feed_.to_centre = &centre_.emplace(framing_, rate_).signal();
  show(radiator_of(make_settings(radiate_parameters, setup.values)));
}

void Radiate::prepare(const Demands& demands) {
  spectral_bus->reserve(demands.channels);
  spectral_bus->reserve_points(demands.channels);
  speakers_.reserve(demands.channels);
}

void Radiate::configure(const Settings& settings, int steps) {
  settings_ = &settings;
  edited_ = true;
  level_.aim(level_of<radiate_parameters>(settings), steps);
  path_.configure(settings);
}

void Radiate::act(std::size_t /*slot*/, double /*value*/) {
  path_.restart();
  steering_.restart();
}

float Radiate::automix_depth() const {
  return settings_->flag(radiate_slot("automix")) ? buses_.automix.depth() : 1;
}

int Radiate::step(const Scene& scene) {
  scene_ = &scene;
  const bool first = feed_.moves == 0;
  if (scene.jump_steps > 0) {
    retuned_ = true;
    // Three time constants make the source's glide, and it is never so short as to click.
    const double glide =
        std::max(fade_milliseconds, 1000.0 * scene.jump_steps * step_frames / rate_);
    glide_keep_ = kept_per_frame(glide / 3, framing_, rate_);
    gliding_frames_ = 1 + 2 * scene.jump_steps * step_frames / framing_.hop;
  }

  path_.step(scene, scene.latency - step_frames);
  const Vector offset = path_.offset() * automix_depth();
  const Vector moved = first ? Vector{} : offset - offset_;
  offset_ = offset;
  const bool leapt = length(moved - std::exchange(offset_step_, moved)) > path_jump_metres;
  const double reach =
      settings_->flag(radiate_slot("normalise")) ? 0 : settings_->number(radiate_slot("near"));
  const bool rescaled = std::exchange(feed_.listener_reach, reach) != reach && !first;
  Scene told = scene;
  // Listeners, like the speakers, never take a jump in less than a fade.
  if (scene.jump_steps > 0) told.jump_steps = std::max(scene.jump_steps, scene.glide_steps);
  told.moved = scene.moved || moved != Vector{};
  const int patience = advance_all(level_);
  told.tell(feed_, scene.placement.position + offset, level_.value(),
            leapt || rescaled ? scene.glide_steps : 0);
  return path_.has_offsets() ? 1 : patience;
}

void Radiate::run(Slice slice) {
  spectral_bus->remember(past_, *inlets[0], slice);
  spectral_bus->recall(past_, late_, slice);
  phones_.run(*spectral_bus, slice);
  if (centre_) centre_->run(*spectral_bus, slice);
}

void Radiate::keep_state(StateList& state) {
  path_.keep_state(state);
  steering_.keep_state(state);
}

void Radiate::show(const Radiator& radiator) {
  const auto [x, y, z] = radiator.position;
  const std::array values{radiator.azimuth, radiator.elevation, radiator.eta, x, y, z};
  for (std::size_t index = 0; index < values.size(); ++index) {
    now_[index].set(static_cast<float>(values[index]));
  }
}

void Radiate::report(Value& readings) const {
  Value::Items values;
  // Adding zero turns -0 into 0.
  for (const Shown& each : now_) values.emplace_back(std::round(1e3 * each.get()) / 1e3 + 0.0);
  readings.edit("now").edit_items() = std::move(values);
}

extern const NodeType radiate_node{
    .name = "radiate",
    .help = "A source that faces somewhere: each speaker hears it by its angle and its distance.",
    .parameters = radiate_parameters,
    .make = make_node<Radiate>,
    .latency = framing_latency,
    .footprint = radiate_footprint,
};

}  // namespace rotunda
