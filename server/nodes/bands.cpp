#include "dsp/smoother.h"
#include "mix/buses.h"
#include "nodes/node_type.h"
#include "nodes/spectral.h"

namespace rotunda {
namespace {

constexpr int most_band_outlets = 8;

constexpr std::array bands_parameters = join(
    std::to_array<Parameter>({
        {.key = "bypass",
         .type = Type::boolean,
         .help = "Every band goes to outlet 1, with the same latency."},
        {.key = "outlets",
         .type = Type::integer,
         .minimum = 1,
         .maximum = most_band_outlets,
         .initial = 2,
         .flow = Flow::structure,
         .role = Role::engineer,
         .help = "How many signals the bands are shared among."},
        band_list("route", "", 0, most_band_outlets,
                  "Each band's outlet; 1.5 is half each to 1 and 2. At 0, the outlets take equal "
                  "runs of bands, lowest first."),
    }),
    banding_parameters, framing_parameters);

class BandSplitter final : public Node, private FrameWorker {
 public:
  explicit BandSplitter(const NodeSetup& setup)
      : framing_(framing_of(setup.values)),
        bands_(bands_of(setup.values, setup.rate)),
        lasting_keep_(kept_per_frame(fade_milliseconds / 2, framing_, setup.rate)),
        past_(framing_),
        spectrum_(framing_.bins()),
        part_(framing_.bins()),
        bin_gains_(framing_.bins()),
        parts_(setup.values["outlets"].integer(),
               {{}, FrameRing(framing_), std::vector<float>(bands_.count())}) {
    spectral_bus = setup.buses.spectral(framing_);
    frame_worker = this;
    for (const Part& part : parts_) outlets.push_back(&part.out);
  }

  void configure(const Settings& settings, int /*steps*/) override { settings_ = &settings; }

  void run(Slice slice) override {
    spectral_bus->remember(past_, *inlets[0], slice);
    for (Part& part : parts_) {
      part.out = {};
      spectral_bus->drain(part.future, part.out, slice);
    }
  }

 private:
  struct Part {
    Signal out;
    FrameRing future;
    std::vector<float> gains;  // by band; they sum to 1 over the parts
  };

  int begin_frame() override { return 1 + static_cast<int>(parts_.size()); }

  void work(int job) override {
    if (job == 0) {
      spectral_bus->analyse(past_, spectrum_);
      follow_routes();
      return;
    }
    Part& part = parts_[job - 1];
    kernels.fill_bands(part.gains.data(), bands_.edges(), bin_gains_.data());
    part_.clear();
    kernels.add_by_gains(spectrum_, bin_gains_.padded(), part_, 0, part_.bins);
    spectral_bus->synthesise(part_, part.future);
  }

  void follow_routes() {
    const auto routes = settings_->list({bands_parameters, "route"});
    const auto count = static_cast<int>(parts_.size());
    for (int band = 0; band < bands_.count(); ++band) {
      const float route = settings_->flag({bands_parameters, "bypass"})
                              ? 1
                              : stretched(routes, band, bands_.count());
      const int even = band * count / bands_.count();
      const float place = route == 0 ? even : std::clamp<float>(route - 1, 0, count - 1);
      for (int index = 0; index < count; ++index) {
        const float wanted = std::max(0.0F, 1 - std::abs(place - index));
        float& gain = parts_[index].gains[band];
        gain = wanted + (gain - wanted) * keep_;
      }
    }
    keep_ = lasting_keep_;
  }

  Framing framing_;
  Bands bands_;
  float lasting_keep_;
  float keep_ = 0;  // the first frame starts where it should be
  const Settings* settings_ = nullptr;
  FrameRing past_;
  Spectrum spectrum_;
  Spectrum part_;
  BinWeights bin_gains_;
  std::vector<Part> parts_;
};

}  // namespace

extern const NodeType bands_node{
    .name = "bands",
    .help = "Shares a signal's bands among outlets, which sum to the input.",
    .parameters = bands_parameters,
    .outlets_key = "outlets",
    .make = make_node<BandSplitter>,
    .latency = framing_latency,
};

}  // namespace rotunda
