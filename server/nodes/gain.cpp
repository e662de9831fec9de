#include "dsp/kernels.h"
#include "dsp/smoother.h"
#include "mix/common_parameters.h"
#include "nodes/node_type.h"

namespace rotunda {
namespace {

constexpr std::array gain_parameters =
    join(level_parameters(Role::performer),
         std::to_array<Parameter>({
             {.key = "invert", .type = Type::boolean, .help = "Turns the polarity over."},
         }));

class Gain final : public Node {
 public:
  explicit Gain(const NodeSetup& /*setup*/) {
    outlets = {&out_};
    remembers = false;
  }

  void configure(const Settings& settings, int steps) override {
    const float level = level_of<gain_parameters>(settings);
    gain_.aim(settings.flag({gain_parameters, "invert"}) ? -level : level, steps);
  }

  int step(const Scene& /*scene*/) override { return advance_all(gain_); }
  void run(Slice slice) override { kernels.scale(*inlets[0], gain_.ramp(), out_, slice); }

 private:
  Smoother gain_;
  Signal out_;
};

}  // namespace

extern const NodeType gain_node{
    .name = "gain",
    .help = "Changes a signal's level or polarity.",
    .parameters = gain_parameters,
    .outlets = "out",
    .make = make_node<Gain>,
};

// The same node, with its wires summed and not averaged.
extern const NodeType mix_node{
    .name = "mix",
    .help = "Adds any number of signals.",
    .parameters = gain_parameters,
    .outlets = "out",
    .joining = NodeType::Joining::summed,
    .make = make_node<Gain>,
};

}  // namespace rotunda
