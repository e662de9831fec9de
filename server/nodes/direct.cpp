#include "dsp/kernels.h"
#include "dsp/smoother.h"
#include "nodes/node_type.h"
#include "nodes/scene.h"

namespace rotunda {
namespace {

constexpr std::array direct_parameters = join(std::to_array<Parameter>({
                                                  {.key = "output",
                                                   .type = Type::integer,
                                                   .minimum = 1,
                                                   .maximum = most_speakers,
                                                   .initial = 1,
                                                   .flow = Flow::structure,
                                                   .role = Role::engineer,
                                                   .help = "The N of out_N."},
                                              }),
                                              level_parameters(Role::performer));

int direct_channel_of(const Settings& settings) {
  return settings.integer({direct_parameters, "output"}) - 1;
}

class Direct final : public Node {
 public:
  explicit Direct(const NodeSetup& setup) {
    direct_channel = direct_channel_of(make_settings(direct_parameters, setup.values));
    send_.count = 1;
    sends = {&send_};
    feed = &feed_;
    processes = false;
  }

  void configure(const Settings& settings, int steps) override {
    level_.aim(level_of<direct_parameters>(settings), steps);
  }

  int step(const Scene& scene) override {
    level_.advance();
    const float gain = scene.level * level_.value();
    const Ramp ramp = Ramp::between(fresh_ ? gain : gain_, gain);
    fresh_ = false;
    gain_ = gain;
    scene.tell(feed_, scene.placement.position, level_.value());
    feed_.reverb = 0;
    send_.signal = feed_.dry = feed_.direct = inlets[0];
    send_.origin = scene.step;
    send_.taps[0] = {direct_channel, ramp.start, ramp.slope};
    return ramp.slope == 0 && level_.settled() ? until_woken : 1;
  }

 private:
  bool fresh_ = true;
  float gain_ = 0;
  Smoother level_;
  Feed feed_;
  Send send_;
};

}  // namespace

extern const NodeType direct_node{
    .name = "direct",
    .help = "Sends a signal to one output, wherever the source is.",
    .parameters = direct_parameters,
    .make = make_node<Direct>,
    .footprint = [](const Settings& settings, const Scene& /*scene*/,
                    Gains& gains) { gains.add(direct_channel_of(settings), 1); },
};

}  // namespace rotunda
