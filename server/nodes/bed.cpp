#include <fmt/core.h>

#include "dsp/smoother.h"
#include "mix/buses.h"
#include "mix/panned_send.h"
#include "nodes/node_type.h"
#include "nodes/scene.h"
#include "protocol/refusal.h"
#include "space/ambisonic_panner.h"
#include "space/channel_formats.h"
#include "space/harmonic_rotation.h"

namespace rotunda {
namespace {

constexpr Parameter bed_angle(std::string_view key, std::string_view help) {
  return {.key = key, .unit = "°", .minimum = -180, .maximum = 180, .wraps = true, .help = help};
}

constexpr std::array bed_parameters =
    join(std::to_array<Parameter>({
             {.key = "format",
              .type = Type::choice,
              .choices = "ambix fuma",
              .flow = Flow::structure,
              .help = "The order and scale of the recording's channels."},
             bed_angle("yaw", "Turns it to the left, on top of the source's azimuth."),
             bed_angle("pitch", "Lifts its front."),
             bed_angle("roll", "Lifts its left."),
         }),
         level_parameters(Role::performer));

// Degrees in one move. A source that passes the centre turns faster, and must fade across.
constexpr double fastest_bed_turn = 10;

std::vector<RecordedHarmonic> recorded_channels(const Value& values) {
  const int count = std::max(1, values["channels"].integer());
  const bool fuma = values["format"].text() == "fuma";
  std::vector<RecordedHarmonic> channels = fuma ? fuma_channels(count) : ambix_channels(count);
  if (!channels.empty()) return channels;
  throw Refusal("in", fmt::format("{} channels are wired, but {}", count,
                                  fuma ? "FuMa has 1, 3 to 9, 11 or 16"
                                       : "AmbiX has 1, 4, 9, 16, 25, 36, 49 or 64"));
}

// Rotation and decoding make one matrix, and each channel's column of it is a Send.
class Bed final : public Node {
 public:
  explicit Bed(const NodeSetup& setup)
      : buses_(setup.buses),
        channels_(recorded_channels(setup.values)),
        order_(order_of_harmonic(
            std::ranges::max(channels_, {}, &RecordedHarmonic::harmonic).harmonic)),
        rotation_(order_),
        columns_(channels_.size()) {
    feed = &feed_;
    processes = buses_.ambisonic_order > 0;
    for (PannedSend& column : columns_) {
      column.keeps_power = false;
      (processes ? bus_sends_ : sends).push_back(&column.send);
    }
  }

  void configure(const Settings& settings, int steps) override {
    const Angles angles{settings.number({bed_parameters, "yaw"}),
                        settings.number({bed_parameters, "pitch"}),
                        settings.number({bed_parameters, "roll"})};
    turned_ = turned_ || angles != angles_;
    angles_ = angles;
    level_.aim(level_of<bed_parameters>(settings), steps);
  }

  int step(const Scene& scene) override {
    const bool first = feed_.moves == 0;
    if (scene.moved || turned_ || first) follow(scene);
    turned_ = false;
    step_ = scene.step;
    level_.advance();
    scene.tell(feed_, scene.placement.position, level_.value() * channels_[0].gain);
    feed_.dry = feed_.direct = inlets[0];

    const float level = scene.level * level_.value();
    const bool easing = (columns_[0].gliding() && !first) || !level_.settled() || processes;
    for (int index = 0; PannedSend & column : columns_) {
      column.send.signal = inlets[index++];
      if (first) column.ramp(step_, 0, level);
      column.ramp(step_, easing ? 1 : scene.stride, level);
    }
    return easing ? 1 : until_woken;
  }

  void run(Slice slice) override { kernels.mix(bus_sends_, step_, buses_.ambisonic.data(), slice); }

 private:
  struct Angles {
    double yaw = 0;
    double pitch = 0;
    double roll = 0;

    bool operator==(const Angles&) const = default;
  };

  void follow(const Scene& scene) {
    const Vector position = scene.placement.position;
    const double before = azimuth_;
    if (std::hypot(position.x, position.y) > 1e-3) azimuth_ = to_polar(position).azimuth;
    const bool swung = std::abs(wrap_azimuth(azimuth_ - before)) > fastest_bed_turn;
    const int glide = std::max(scene.jump_steps, turned_ || swung ? scene.glide_steps : 0);
    rotation_.set(azimuth_ + angles_.yaw, angles_.pitch, angles_.roll);

    const float loss = scene.loss_at(position);
    for (int index = 0; PannedSend & column : columns_) {
      const auto& [harmonic, gain] = channels_[index++];
      Harmonics turned;
      rotation_.write_column(harmonic, turned);
      Gains gains;
      route(turned, gain * loss, *scene.rig, gains);
      column.aim(gains);
      if (glide > 0) column.glide(glide);
    }
  }

  // To the Ambisonic bus when there is one, and otherwise to the speakers.
  void route(const Harmonics& harmonics, float scale, const Rig& rig, Gains& gains) const {
    const auto add = [&](int channel, float gain) {
      if (std::abs(gain) > 1e-6F) gains.add(channel, gain * scale);
    };
    if (buses_.ambisonic_order > 0) {
      const int count = harmonic_count(buses_.ambisonic_order);
      for (int harmonic = 0; harmonic < count; ++harmonic) add(harmonic, harmonics[harmonic]);
      return;
    }
    AmbisonicDecoder::Levels levels;
    const auto& panner = static_cast<const AmbisonicPanner&>(rig.panner(PannerKind::ambisonic));
    panner.decoder().decode(harmonics, order_, false, levels);
    for (int index = 0; const Speaker& main : rig.mains) add(main.channel, levels[index++]);
  }

  Buses& buses_;
  std::vector<RecordedHarmonic> channels_;
  int order_;
  HarmonicRotation rotation_;
  std::vector<PannedSend> columns_;
  std::vector<const Send*> bus_sends_;
  Angles angles_;
  double azimuth_ = 0;  // the source's, when it last had one
  bool turned_ = false;
  std::int64_t step_ = 0;
  Smoother level_;
  Feed feed_;
};

}  // namespace

extern const NodeType bed_node{
    .name = "bed",
    .help = "Plays an Ambisonic recording all round the listener, on any rig.",
    .parameters = bed_parameters,
    .inlet_count = most_source_channels,
    .joining = NodeType::Joining::separate,
    .initial_wires = R"(["input.all"])",
    .make = make_node<Bed>,
    .footprint =
        [](const Settings& /*settings*/, const Scene& scene, Gains& gains) {
          PanHint hint = 0;
          scene.rig->panner(PannerKind::ambisonic).pan({}, hint, gains);
        },
};

}  // namespace rotunda
