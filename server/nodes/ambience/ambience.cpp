#include <numbers>

#include "dsp/coherence.h"
#include "dsp/meter.h"
#include "dsp/smoother.h"
#include "mix/buses.h"
#include "nodes/ambience/parameters.h"
#include "nodes/node_type.h"

namespace rotunda {
namespace {

enum class DirectKind { power, subtract, input };

// Parts a stereo signal into its direct sound and its ambience, after Avendano and Jot.
class Ambience final : public Node, private FrameWorker {
 public:
  explicit Ambience(const NodeSetup& setup)
      : rate_(setup.rate),
        framing_(framing_of(setup.values)),
        sides_(2, {FrameRing(framing_), Spectrum(framing_.bins())}),
        parts_(4, {{}, FrameRing(framing_)}),
        coherence_(framing_.bins()),
        gains_{AlignedFloats(framing_.bins()), AlignedFloats(framing_.bins())},
        part_(framing_.bins()) {
    spectral_bus = setup.buses.spectral(framing_);
    frame_worker = this;
    for (const Part& part : parts_) outlets.push_back(&part.out);
  }

  void configure(const Settings& settings, int steps) override {
    settings_ = &settings;
    const auto aim = [steps](Smoother& smoother, double value) {
      smoother.aim(static_cast<float>(value), steps);
    };
    const double active = settings.flag({ambience_parameters, "bypass"}) ? 0 : 1;
    const auto direct = settings.choice<DirectKind>({ambience_parameters, "direct"});
    aim(ceiling_, active * settings.number({ambience_parameters, "ceiling"}));
    aim(floor_, active * settings.number({ambience_parameters, "floor"}));
    aim(threshold_, settings.number({ambience_parameters, "threshold"}));
    aim(slope_, settings.number({ambience_parameters, "slope"}));
    aim(by_power_, direct == DirectKind::power ? 1 : 0);
    aim(by_subtracting_, direct == DirectKind::subtract ? 1 : 0);
  }

  int step(const Scene& /*scene*/) override {
    return advance_all(ceiling_, floor_, threshold_, slope_, by_power_, by_subtracting_);
  }

  void run(Slice slice) override {
    for (int side = 0; side < 2; ++side)
      spectral_bus->remember(sides_[side].past, *inlets[side], slice);
    for (Part& part : parts_) {
      part.out = {};
      spectral_bus->drain(part.future, part.out, slice);
    }
  }

  void report(Value& readings) const override {
    Value::Items& histogram = readings.edit("histogram").edit_items();
    for (const Shown& column : histogram_)
      histogram.emplace_back(std::round(column.get() * 1e3) / 1e3);
    readings.edit("share") = std::round(share_.get() * 1e3) / 1e3;
  }

 private:
  struct Side {
    FrameRing past;
    Spectrum spectrum;
  };
  struct Part {
    Signal out;
    FrameRing future;
  };

  // Two analyses, the coherence, the gains, four syntheses and the picture.
  int begin_frame() override { return 9; }

  void work(int job) override {
    if (job < 2) spectral_bus->analyse(sides_[job].past, sides_[job].spectrum);
    if (job == 2) {
      const float keep =
          kept_per_frame(settings_->number({ambience_parameters, "time"}), framing_, rate_);
      coherence_.follow(sides_[0].spectrum, sides_[1].spectrum, keep,
                        settings_->choice<Coherence::Measure>({ambience_parameters, "measure"}));
    }
    if (job == 3) work_out_gains();
    if (job >= 4 && job < 8) {
      const Spectrum& side = sides_[job % 2].spectrum;
      const float* gains = gains_[(job - 4) / 2].data();
      kernels.multiply(side.real.data(), gains, part_.real.data(), part_.bins);
      kernels.multiply(side.imaginary.data(), gains, part_.imaginary.data(), part_.bins);
      spectral_bus->synthesise(part_, parts_[job - 4].future);
    }
    if (job == 8 && spectral_bus->frame_end() % std::max(4096, framing_.hop) == 0) show();
  }

  void work_out_gains() {
    const float floor = floor_.value();
    const float range = ceiling_.value() - floor;
    const float steepness = 2 * std::numbers::pi_v<float> * slope_.value();
    const float threshold = threshold_.value();
    const float by_power = by_power_.value();
    const float by_subtracting = by_subtracting_.value();
    float* __restrict direct = gains_[0].data();
    float* __restrict ambient = gains_[1].data();
    const int bins = part_.bins;
    for (int bin = 0; bin < bins; ++bin) {
      // The published tanh, written as the logistic curve that it equals.
      ambient[bin] =
          floor +
          range / (1 + std::exp(std::min(60.0F, steepness * (coherence_.value(bin) - threshold))));
    }
    for (int bin = 0; bin < bins; ++bin) {
      const float rest = std::sqrt(std::abs(1 - ambient[bin] * ambient[bin]));
      direct[bin] = 1 + by_power * (rest - 1) - by_subtracting * ambient[bin];
    }
  }

  void show() {
    std::array<float, coherence_columns> columns = {};
    float all = 1e-12F;
    float ambient = 0;
    for (int bin = 0; bin < part_.bins; ++bin) {
      const float power = coherence_.power(bin);
      columns[std::min(static_cast<int>(coherence_.value(bin) * coherence_columns),
                       coherence_columns - 1)] += power;
      ambient += power * gains_[1][bin] * gains_[1][bin];
      all += power;
    }
    for (int column = 0; column < coherence_columns; ++column)
      histogram_[column].set(columns[column] / all);
    share_.set(ambient / all);
  }

  double rate_;
  Framing framing_;
  const Settings* settings_ = nullptr;
  Smoother ceiling_, floor_, threshold_, slope_, by_power_, by_subtracting_;
  std::vector<Side> sides_;
  std::vector<Part> parts_;
  Coherence coherence_;
  std::array<AlignedFloats, 2> gains_;  // of the direct sound and of the ambience
  Spectrum part_;
  std::array<Shown, coherence_columns> histogram_;
  Shown share_;
};

}  // namespace

extern const NodeType ambience_node{
    .name = "ambience",
    .help = "Parts a stereo signal into its direct sound and its ambience.",
    .parameters = ambience_parameters,
    .inlets = "left right",
    .outlets = "direct_left direct_right ambience_left ambience_right",
    .joining = NodeType::Joining::separate,
    .halves_mono = true,
    .initial_wires = R"(["input.1", "input.2"])",
    .make = make_node<Ambience>,
    .latency = framing_latency,
};

}  // namespace rotunda
