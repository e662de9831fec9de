#include <random>

#include "dsp/delay_line.h"
#include "nodes/node_type.h"

namespace rotunda {
namespace {

constexpr std::array decorrelate_parameters = std::to_array<Parameter>({
    {.key = "variant",
     .type = Type::integer,
     .minimum = 1,
     .maximum = 64,
     .initial = 1,
     .flow = Flow::structure,
     .help = "Signals through different variants are unlike each other."},
    {.key = "size",
     .unit = "ms",
     .minimum = 2,
     .maximum = 100,
     .initial = 20,
     .scale = Scale::logarithmic,
     .flow = Flow::structure,
     .help = "How far it spreads a click. Longer reaches lower notes, and is more like a room."},
});

// A chain of Schroeder all-pass filters: every frequency keeps its level, and only phases change.
class Decorrelator final : public Node {
 public:
  explicit Decorrelator(const NodeSetup& setup) {
    std::mt19937 random(setup.values["variant"].integer());
    const double size = setup.values["size"].number() * setup.rate / 1000;
    for (const double share : {0.36, 0.25, 0.17, 0.11, 0.07, 0.04}) {
      const double scatter = 0.7 + 0.6 * random() / std::mt19937::max();
      const int frames = std::max(1, static_cast<int>(size * share * scatter)) | 1;
      stages_.push_back({DelayLine(frames), frames, random() % 2 == 0 ? 0.55F : -0.55F});
    }
    outlets = {&out_};
  }

  void configure(const Settings& /*settings*/, int /*steps*/) override {}

  void run(Slice slice) override {
    out_ = *inlets[0];
    for (auto& [line, frames, gain] : stages_) {
      for (int frame = slice.begin; frame < slice.end; ++frame) {
        const float delayed = line.past(frames - 1);
        const float stored = out_[frame] + gain * delayed;
        line.push(stored);
        out_[frame] = delayed - gain * stored;
      }
    }
  }

 private:
  struct AllPass {
    DelayLine line;
    int frames;
    float gain;
  };

  std::vector<AllPass> stages_;
  Signal out_;
};

}  // namespace

extern const NodeType decorrelate_node{
    .name = "decorrelate",
    .help = "Scrambles a signal's phases and keeps its tone, so that copies of it do not fuse.",
    .parameters = decorrelate_parameters,
    .outlets = "out",
    .make = make_node<Decorrelator>,
};

}  // namespace rotunda
