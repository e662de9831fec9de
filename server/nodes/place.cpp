#include <bitset>

#include "mix/buses.h"
#include "mix/panned_send.h"
#include "nodes/node_type.h"
#include "nodes/point/journey.h"
#include "nodes/point/wavefront.h"
#include "space/turn.h"

namespace rotunda {
namespace {

constexpr std::array place_parameters = join(
    std::to_array<Parameter>({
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
    level_parameters(Role::performer),
    std::to_array<Parameter>(
        {reverb_parameter("A send to the room, added to the source's."),
         {.key = "solo",
          .type = Type::boolean,
          .role = Role::engineer,
          .advanced = true,
          .help = "As a source's solo, for this stem alone."},
         {.key = "outputs",
          .type = Type::integers,
          .minimum = 1,
          .maximum = most_speakers,
          .longest = most_speakers,
          .role = Role::engineer,
          .advanced = true,
          .help =
              "With any listed, it plays on these speakers at equal power, and is not panned."}}));

// Metres a second. An edit that moves a point faster than this over its glide is a jump.
constexpr double fastest_drag = 12;

Turn offset_of(const Settings& settings) {
  const auto offset = settings.list({place_parameters, "offset"});
  return {offset[0], offset[1]};
}

// False if the node lists no outputs.
bool route_to_outputs(const Settings& settings, Gains& gains) {
  std::bitset<most_speakers> listed;
  for (const float number : settings.list({place_parameters, "outputs"}))
    listed.set(static_cast<int>(number) - 1);
  gains.count = 0;
  for (int channel = 0; listed.any() && channel < most_speakers; ++channel) {
    if (listed[channel]) gains.add(channel, 1 / std::sqrt(static_cast<float>(listed.count())));
  }
  return listed.any();
}

//   in -> Doppler -> air -+-> gains -----------> the time bus
//                         +-> gains and delays -> the unaligned bus
class Place final : public Node {
 public:
  explicit Place(const NodeSetup& setup) : rate_(setup.rate), buses_(setup.buses), journey_(rate_) {
    sends = {&panned_.send};
    feed = &feed_;
    feed_.is_point = true;
    processes = false;
  }

  void prepare(const Demands& demands) override {
    if (demands.doppler) journey_.prepare_doppler();
    if (demands.delays && !wavefront_) wavefront_ = std::make_unique<Wavefront>(rate_);
  }

  void configure(const Settings& settings, int steps) override {
    const Turn offset = offset_of(settings);
    const bool routed = !settings.list({place_parameters, "outputs"}).empty();
    turned_ = turned_ || offset != offset_ || routed || routed_;
    routed_ = routed;
    settings_ = &settings;
    solo_ = settings.flag({place_parameters, "solo"});
    offset_ = offset;
    level_.aim(level_of<place_parameters>(settings), steps);
    reverb_ = gain_from_decibels(settings.number({place_parameters, "reverb"}));
  }

  int step(const Scene& scene) override {
    const bool first = feed_.moves == 0;
    const Vector before = feed_.placement.position;
    level_.advance();
    scene.tell(feed_, offset_(scene.placement.position), level_.value(),
               turned_ ? scene.glide_steps : 0);
    feed_.reverb += reverb_;
    feed_.solo = feed_.solo || solo_;
    if (scene.moved || turned_ || first || waiting_) {
      Move move{.first = first, .stride = scene.stride};
      if (scene.jump_steps > 0 || turned_) {
        move.glide = feed_.jump_steps;
        const double reach = fastest_drag * move.glide * step_frames / rate_;
        move.far = scene.reshaped || length(feed_.placement.position - before) > reach;
      }
      follow(scene, move);
    }
    turned_ = false;
    feed_.dry = journey_.delayed(inlets[0]);
    panned_.send.signal = feed_.direct = journey_.arrived(inlets[0]);

    plain_.advance();
    const float level = feed_.level * equal_power(plain_.value());
    if (first) panned_.ramp(scene.step, 0, level);
    // The source calls again in time for whatever it moves itself.
    const bool easing = panned_.gliding() || !level_.settled() || !plain_.settled() || waiting_;
    panned_.ramp(scene.step, easing ? 1 : scene.stride, level);
    return easing ? 1 : until_woken;
  }

  void run(Slice slice) override {
    journey_.run(*inlets[0], slice);
    if (!delaying_) return;
    wavefront_->run(*feed_.direct, feed_.level, buses_.unaligned.data(), slice);
  }

 private:
  void follow(const Scene& scene, const Move& move) {
    const Placement& placement = feed_.placement;
    const double ratio =
        distance_ratio(placement.position, scene.plateau.radius(scene.rig->radius));
    const float loss = distance_loss(ratio, scene.rolloff);
    waiting_ = journey_.needs_aiming(scene, ratio) && journey_.aim(scene, placement.position, move);
    delaying_ = delaying_ || scene.panner == PannerKind::wfs || scene.precedence;
    if (delaying_) {
      waiting_ = wavefront_->aim(scene, placement, loss, move, !routed_) || waiting_;
      plain_.aim(wavefront_->has_taken_over() ? 0 : 1, move.first ? 0 : scene.glide_steps);
      buses_.has_unaligned = true;
    }
    processes = delaying_ || journey_.has_work();
    if (processes) tail = journey_.tail() + (delaying_ ? wavefront_->tail() : 0) + 4 * step_frames;
    // Plain gains stay as they were while delays take over from them.
    if ((scene.panner == PannerKind::wfs && !routed_) || plain_.target() == 0) return;
    Gains gains;
    if (!routed_ || !route_to_outputs(*settings_, gains))
      scene.rig->panner(scene.panner).pan(placement, hint_, gains);
    for (int entry = 0; loss != 1 && entry < gains.count; ++entry)
      gains.entries[entry].gain *= loss;
    panned_.aim(gains);
    if (plain_.value() == 0) panned_.ramp(scene.step, 0, 0);
    if (move.glide > 0 && plain_.value() > 0) panned_.glide(move.glide);
  }

  bool turned_ = false;
  bool routed_ = false;
  bool solo_ = false;
  bool waiting_ = false;   // a delay could not jump yet
  bool delaying_ = false;  // from when the wavefront is first needed
  PanHint hint_ = 0;
  float reverb_ = 0;
  Turn offset_;
  Smoother level_;
  Smoother plain_{1};
  Feed feed_;
  const Settings* settings_ = nullptr;
  double rate_;
  Buses& buses_;
  std::unique_ptr<Wavefront> wavefront_;
  Journey journey_;
  PannedSend panned_;
};

void place_footprint(const Settings& settings, const Scene& scene, Gains& gains) {
  if (route_to_outputs(settings, gains)) return;
  Placement placement = scene.placement;
  placement.position = offset_of(settings)(placement.position);
  if (scene.panner == PannerKind::wfs) {
    Delays delays;
    scene.rig->wave_field->drive(placement, gains, delays);
    return;
  }
  PanHint hint = 0;
  scene.rig->panner(scene.panner).pan(placement, hint, gains);
}

}  // namespace

extern const NodeType place_node{
    .name = "place",
    .help = "Puts a signal in the room as a point, at the source or at an angle from it.",
    .parameters = place_parameters,
    .make = make_node<Place>,
    .footprint = place_footprint,
};

}  // namespace rotunda
