#pragma once

#include <numbers>

#include "dsp/equaliser_band.h"
#include "protocol/settings.h"

namespace rotunda {

struct BandSetting {
  EqualiserBand::Shape shape = EqualiserBand::Shape::off;
  double frequency = 1000;  // Hz
  double decibels = 0;
  double quality = std::numbers::sqrt2 / 2;  // the flattest

  bool operator==(const BandSetting&) const = default;
};

inline constexpr std::size_t equaliser_band_count = 8;

// From the values of equaliser_parameters.
std::array<BandSetting, equaliser_band_count> equaliser_bands(const Settings& settings);

inline void aim_band(EqualiserBand& band, const BandSetting& setting, double rate, int steps) {
  band.aim(setting.shape, setting.frequency / rate, setting.quality, setting.decibels, steps);
}

}  // namespace rotunda
