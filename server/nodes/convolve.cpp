#include <fmt/core.h>

#include "dsp/convolver.h"
#include "dsp/decibels.h"
#include "dsp/kernels.h"
#include "dsp/smoother.h"
#include "formats/resources.h"
#include "mix/room/response_file.h"
#include "nodes/node_type.h"

namespace rotunda {
namespace {

constexpr std::array convolve_parameters = std::to_array<Parameter>({
    {.key = "file",
     .type = Type::file,
     .longest = 1024,
     .flow = Flow::structure,
     .role = Role::engineer,
     .help = "An impulse response of up to 20 s, at any rate. With none, the wet is the input."},
    {.key = "channel",
     .type = Type::integer,
     .minimum = 1,
     .maximum = most_source_channels,
     .initial = 1,
     .flow = Flow::structure,
     .help = "Which of the file's channels to use."},
    {.key = "normalize",
     .type = Type::boolean,
     .help = "Levels the response, so that white noise comes out as loud as it goes in."},
    {.key = "wet",
     .unit = "dB",
     .minimum = off_decibels,
     .maximum = 24,
     .scale = Scale::decibel,
     .help = "The level of the convolved signal."},
    {.key = "dry",
     .unit = "dB",
     .minimum = off_decibels,
     .maximum = 12,
     .initial = off_decibels,
     .scale = Scale::decibel,
     .help = "The level of the input, added to it."},
});

struct ConvolveFilter {
  explicit ConvolveFilter(std::span<const float> samples)
      : response(samples), levelling(static_cast<float>(1 / std::sqrt(response_energy(samples)))) {}

  PartitionedResponse response;
  float levelling;
};

std::shared_ptr<const ConvolveFilter> load_convolve_filter(const NodeSetup& setup) {
  const std::string& name = setup.values["file"].text();
  if (name.empty()) return std::make_shared<const ConvolveFilter>(std::array{1.0F});
  const std::filesystem::path file = setup.folder / name;
  const int channel = setup.values["channel"].integer() - 1;
  return setup.resources.get<ConvolveFilter>(
      file, fmt::format("convolve {} {}", channel, setup.rate), "file",
      [file, channel, rate = setup.rate] {
        return std::make_shared<const ConvolveFilter>(
            ResponseFile(file, rate, channel, 1).channels[0]);
      });
}

class Convolve final : public Node {
 public:
  explicit Convolve(const NodeSetup& setup)
      : filter_(load_convolve_filter(setup)),
        convolver_({filter_, &filter_->response},
                   setup.source_number + 32 * setup.values["channel"].integer()) {
    outlets = {&out_};
    tail = filter_->response.frames;
  }

  void configure(const Settings& settings, int steps) override {
    const float scale = settings.flag({convolve_parameters, "normalize"}) ? filter_->levelling : 1;
    wet_.aim(scale * gain_from_decibels(settings.number({convolve_parameters, "wet"})), steps);
    dry_.aim(gain_from_decibels(settings.number({convolve_parameters, "dry"})), steps);
  }

  int step(const Scene& /*scene*/) override { return advance_all(wet_, dry_); }

  void run(Slice slice) override {
    convolver_.run(*inlets[0], out_, slice);
    kernels.scale(out_, wet_.ramp(), out_, slice);
    kernels.add_scaled(*inlets[0], dry_.ramp(), out_, slice);
  }

 private:
  std::shared_ptr<const ConvolveFilter> filter_;
  Convolver convolver_;
  Smoother wet_;
  Smoother dry_;
  Signal out_;
};

}  // namespace

extern const NodeType convolve_node{
    .name = "convolve",
    .help = "Convolves a signal with an impulse response, with no latency.",
    .parameters = convolve_parameters,
    .outlets = "out",
    .make = make_node<Convolve>,
};

}  // namespace rotunda
