#include <numbers>
#include <utility>

#include "dsp/fade.h"
#include "dsp/kernels.h"
#include "dsp/sinc_tap.h"
#include "dsp/smoother.h"
#include "nodes/node_type.h"

namespace rotunda {
namespace {

constexpr double longest_comb = 50;  // ms

constexpr std::array comb_parameters = std::to_array<Parameter>({
    {.key = "time",
     .unit = "ms",
     .minimum = 0.1,
     .maximum = longest_comb,
     .initial = 2,
     .scale = Scale::logarithmic,
     .help = "Its peaks are 1 over this apart: 500 Hz at 2 ms."},
    {.key = "sign",
     .type = Type::choice,
     .choices = "plus minus",
     .help =
         "Adds or subtracts the delayed signal. The peaks of one fill the notches of the other."},
});

class Comb final : public Node {
 public:
  explicit Comb(const NodeSetup& setup)
      : frames_per_millisecond_(setup.rate / 1000),
        fade_steps_(steps_in(fade_milliseconds, setup.rate)),
        history_(static_cast<int>(longest_comb * frames_per_millisecond_) + SincTap::width) {
    outlets = {&out_};
  }

  void configure(const Settings& settings, int steps) override {
    wanted_ = settings.number({comb_parameters, "time"}) * frames_per_millisecond_;
    if (steps == 0) tap_ = SincTap(wanted_);
    echo_.aim(settings.flag({comb_parameters, "sign"}) ? -half_power : half_power, steps);
  }

  // A new time fades across, and during a fade the newest waits its turn.
  int step(const Scene& /*scene*/) override {
    if (blend_.value() == 1 && wanted_ != tap_.frames()) {
      old_tap_ = std::exchange(tap_, SincTap(wanted_));
      blend_ = Fade(0);
      blend_.start(1, fade_steps_);
    }
    return advance_all(blend_, echo_);
  }

  void run(Slice slice) override {
    history_.write(*inlets[0], slice);
    tap_.read(history_, out_, slice);
    if (!blend_.settled()) {
      const Ramp blend = blend_.ramp();
      Signal old;
      old_tap_.read(history_, old, slice);
      kernels.scale(out_, blend, out_, slice);
      kernels.add_scaled(old, {1 - blend.start, -blend.slope}, out_, slice);
    }
    kernels.scale(out_, echo_.ramp(), out_, slice);
    kernels.add_scaled(*inlets[0], {half_power, 0}, out_, slice);
  }

 private:
  static constexpr float half_power = std::numbers::sqrt2_v<float> / 2;

  double frames_per_millisecond_;
  int fade_steps_;
  double wanted_ = 0;
  History history_;
  SincTap tap_;
  SincTap old_tap_;
  Fade blend_{1};
  Smoother echo_;
  Signal out_;
};

}  // namespace

extern const NodeType comb_node{
    .name = "comb",
    .help = "One of a pair of comb filters whose powers sum flat.",
    .parameters = comb_parameters,
    .outlets = "out",
    .make = make_node<Comb>,
};

}  // namespace rotunda
