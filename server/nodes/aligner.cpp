#include "dsp/delay_line.h"
#include "nodes/node_type.h"

namespace rotunda {
namespace {

class Aligner final : public Node {
 public:
  explicit Aligner(const NodeSetup& setup)
      : frames_(setup.values["frames"].integer()), line_(frames_) {
    outlets = {&out_};
  }

  void configure(const Settings& /*settings*/, int /*steps*/) override {}

  void run(Slice slice) override {
    line_.write(*inlets[0], slice);
    line_.read(frames_, out_, slice);
  }

 private:
  int frames_;
  DelayLine line_;
  Signal out_;
};

}  // namespace

const NodeType aligner_node{
    .name = "aligner",
    .help = "Holds a signal back for a slower path.",
    .parameters = {},
    .outlets = "out",
    .make = make_node<Aligner>,
    .latency = [](const Value& values) { return values["frames"].integer(); },
};

}  // namespace rotunda
