#include "mix/equaliser.h"

#include "mix/equaliser_parameters.h"

namespace rotunda {

std::array<BandSetting, equaliser_band_count> equaliser_bands(const Settings& settings) {
  using Shape = EqualiserBand::Shape;
  static constexpr std::array table = equaliser_parameters(Role::engineer);
  const double highpass = settings.number({table, "highpass"});
  const double lowpass = settings.number({table, "lowpass"});
  const auto peak = [&settings](Slot frequency) {
    const double* values = &settings.numbers[frequency.index];  // then its gain and its Q
    return BandSetting{Shape::peak, values[0], values[1], values[2]};
  };
  return {{{highpass > lowest_equaliser_hertz ? Shape::high_pass : Shape::off, highpass},
           {lowpass < highest_equaliser_hertz ? Shape::low_pass : Shape::off, lowpass},
           {Shape::low_shelf, settings.number({table, "low_frequency"}),
            settings.number({table, "low_gain"})},
           {Shape::high_shelf, settings.number({table, "high_frequency"}),
            settings.number({table, "high_gain"})},
           peak({table, "frequency1"}),
           peak({table, "frequency2"}),
           peak({table, "frequency3"}),
           peak({table, "frequency4"})}};
}

}  // namespace rotunda
