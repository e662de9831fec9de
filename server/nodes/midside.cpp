#include <numbers>

#include "dsp/kernels.h"
#include "dsp/smoother.h"
#include "nodes/node_type.h"

namespace rotunda {
namespace {

constexpr std::array midside_parameters = std::to_array<Parameter>({
    {.key = "width", .maximum = 2, .initial = 1, .help = "Scales the side: 0 is mono."},
    {.key = "mode",
     .type = Type::choice,
     .choices = "both encode decode",
     .advanced = true,
     .help =
         "encode gives mid and side, decode takes them, and both is left and right throughout."},
});

// Blumlein's sum and difference. Every mode is one 2 x 2 matrix, so all changes can ramp.
class MidSide final : public Node {
 public:
  explicit MidSide(const NodeSetup& /*setup*/) {
    outlets = {&out_[0], &out_[1]};
    remembers = false;
  }

  void configure(const Settings& settings, int steps) override {
    constexpr float half_power = std::numbers::sqrt2_v<float> / 2;
    const auto width = static_cast<float>(settings.number({midside_parameters, "width"}));
    const float side = half_power * width;
    const float same = (1 + width) / 2;
    const float other = (1 - width) / 2;
    const std::array<std::array<float, 4>, 3> modes{{{same, other, other, same},
                                                     {half_power, half_power, side, -side},
                                                     {half_power, side, half_power, -side}}};
    const auto& rows = modes[settings.integer({midside_parameters, "mode"})];
    for (int entry = 0; entry < 4; ++entry) matrix_[entry].aim(rows[entry], steps);
  }

  int step(const Scene& /*scene*/) override {
    return advance_all(matrix_[0], matrix_[1], matrix_[2], matrix_[3]);
  }

  void run(Slice slice) override {
    for (int row = 0; row < 2; ++row) {
      kernels.scale(*inlets[0], matrix_[2 * row].ramp(), out_[row], slice);
      kernels.add_scaled(*inlets[1], matrix_[2 * row + 1].ramp(), out_[row], slice);
    }
  }

 private:
  std::array<Smoother, 4> matrix_;
  std::array<Signal, 2> out_;
};

}  // namespace

extern const NodeType midside_node{
    .name = "midside",
    .help = "Widens or narrows a stereo pair, or turns it into mid and side and back.",
    .parameters = midside_parameters,
    .inlets = "left right",
    .outlets = "left right",
    .joining = NodeType::Joining::separate,
    .initial_wires = R"(["input.1", "input.2"])",
    .make = make_node<MidSide>,
};

}  // namespace rotunda
