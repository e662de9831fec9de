#include <numbers>

#include "dsp/equaliser_band.h"
#include "nodes/node_type.h"
#include "protocol/join.h"

namespace rotunda {
namespace {

constexpr double lowest_hertz = 10;
constexpr double highest_hertz = 20000;
constexpr double flattest_quality = std::numbers::sqrt2 / 2;

constexpr Parameter hertz(std::string_view key, double initial, std::string_view help) {
  return {.key = key,
          .unit = "Hz",
          .minimum = lowest_hertz,
          .maximum = highest_hertz,
          .initial = initial,
          .scale = Scale::logarithmic,
          .help = help};
}

constexpr Parameter boost(std::string_view key, std::string_view help) {
  return {.key = key, .unit = "dB", .minimum = -24, .maximum = 24, .help = help};
}

constexpr auto peak(std::string_view frequency, std::string_view gain, std::string_view quality,
                    double initial) {
  return std::to_array<Parameter>({hertz(frequency, initial, "The middle of a peak or a dip."),
                                   boost(gain, "Its height."),
                                   {.key = quality,
                                    .minimum = 0.1,
                                    .maximum = 20,
                                    .initial = 1,
                                    .scale = Scale::logarithmic,
                                    .advanced = true,
                                    .help = "Its Q: higher is narrower."}});
}

constexpr std::array eq_parameters = join(
    std::array{hertz("highpass", lowest_hertz, "Cuts 12 dB an octave below this; 10 is off."),
               hertz("low_frequency", 120, "The middle of the low shelf's slope."),
               boost("low_gain", "The low shelf's height.")},
    peak("frequency1", "gain1", "q1", 250), peak("frequency2", "gain2", "q2", 800),
    peak("frequency3", "gain3", "q3", 2000), peak("frequency4", "gain4", "q4", 5000),
    std::array{hertz("high_frequency", 8000, "The middle of the high shelf's slope."),
               boost("high_gain", "The high shelf's height."),
               hertz("lowpass", highest_hertz, "Cuts 12 dB an octave above this; 20000 is off.")});

class Equaliser final : public Node {
 public:
  explicit Equaliser(const NodeSetup& setup) : rate_(setup.rate) { outlets = {&out_}; }

  void configure(const Settings& settings, int steps) override {
    using Shape = EqualiserBand::Shape;
    auto band = bands_.begin();
    const auto add = [&](Shape shape, double frequency, double decibels,
                         double quality = flattest_quality) {
      band++->aim(shape, frequency / rate_, quality, decibels, steps);
    };
    const double highpass = settings.number({eq_parameters, "highpass"});
    const double lowpass = settings.number({eq_parameters, "lowpass"});
    add(highpass > lowest_hertz ? Shape::high_pass : Shape::off, highpass, 0);
    add(lowpass < highest_hertz ? Shape::low_pass : Shape::off, lowpass, 0);
    add(Shape::low_shelf, settings.number({eq_parameters, "low_frequency"}),
        settings.number({eq_parameters, "low_gain"}));
    add(Shape::high_shelf, settings.number({eq_parameters, "high_frequency"}),
        settings.number({eq_parameters, "high_gain"}));
    for (const double* values = &settings.numbers[Slot{eq_parameters, "frequency1"}.index];
         band != bands_.end(); values += 3) {
      add(Shape::peak, values[0], values[1], values[2]);
    }
  }

  int step(const Scene& /*scene*/) override {
    int patience = until_woken;
    for (EqualiserBand& band : bands_) patience = std::min(patience, advance_all(band));
    return patience;
  }

  void run(Slice slice) override {
    out_ = *inlets[0];
    for (EqualiserBand& band : bands_) band.process(out_, slice);
  }

 private:
  double rate_;
  std::array<EqualiserBand, 8> bands_;
  Signal out_;
};

}  // namespace

extern const NodeType eq_node{
    .name = "eq",
    .help = "High- and low-pass filters, two shelves and four peaks.",
    .parameters = eq_parameters,
    .outlets = "out",
    .make = make_node<Equaliser>,
};

}  // namespace rotunda
