#include "dsp/delay_tap.h"
#include "dsp/smoother.h"
#include "nodes/node_type.h"

namespace rotunda {
namespace {

constexpr double longest_echo = 5000;  // ms

constexpr std::array delay_parameters = std::to_array<Parameter>({
    {.key = "time",
     .unit = "ms",
     .maximum = longest_echo,
     .initial = 250,
     .help = "To the nearest sample. A new time cross-fades, so the pitch never bends."},
    {.key = "feedback", .maximum = 0.95, .help = "How much of each echo goes round again."},
    {.key = "mix", .initial = 1, .help = "0 is the input alone, and 1 the echoes alone."},
});

class Delay final : public Node {
 public:
  explicit Delay(const NodeSetup& setup)
      : frames_per_millisecond_(setup.rate / 1000),
        line_(static_cast<int>(longest_echo * frames_per_millisecond_) + 1) {
    outlets = {&out_};
  }

  void configure(const Settings& settings, int steps) override {
    const double time = settings.number({delay_parameters, "time"});
    const int frames = static_cast<int>(std::lround(time * frames_per_millisecond_));
    tap_.aim(frames, steps);
    // With no time there is no echo to feed back.
    const double feedback = frames > 0 ? settings.number({delay_parameters, "feedback"}) : 0;
    feedback_.aim(static_cast<float>(feedback), steps);
    wet_.aim(static_cast<float>(settings.number({delay_parameters, "mix"})), steps);
  }

  int step(const Scene& /*scene*/) override { return advance_all(tap_, feedback_, wet_); }

  void run(Slice slice) override {
    const Signal& in = *inlets[0];
    // A loop shorter than the slice goes round in pieces, and cannot be shorter than one frame.
    const int piece_frames = std::max(1, tap_.shortest());
    const Ramp feedback = feedback_.ramp();
    for (int begin = slice.begin; begin < slice.end; begin += piece_frames) {
      const Slice piece{begin, std::min(slice.end, begin + piece_frames)};
      tap_.read(line_, out_, piece, std::min(piece.size(), tap_.shortest()));
      for (int frame = piece.begin; frame < piece.end; ++frame) {
        line_.push(in[frame] + feedback.at(frame) * out_[frame]);
      }
      if (tap_.shortest() == 0) tap_.read(line_, out_, piece);
    }
    const Ramp wet = wet_.ramp();
    for (int frame = slice.begin; frame < slice.end; ++frame) {
      out_[frame] = (1 - wet.at(frame)) * in[frame] + wet.at(frame) * out_[frame];
    }
  }

 private:
  double frames_per_millisecond_;
  DelayLine line_;
  DelayTap tap_;
  Smoother feedback_;
  Smoother wet_;
  Signal out_;
};

}  // namespace

extern const NodeType delay_node{
    .name = "delay",
    .help = "Delays a signal, with repeats.",
    .parameters = delay_parameters,
    .outlets = "out",
    .make = make_node<Delay>,
};

}  // namespace rotunda
