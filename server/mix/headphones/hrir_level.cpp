#include "mix/headphones/hrir_level.h"

#include "dsp/kernels.h"
#include "protocol/refusal.h"

namespace rotunda {
namespace {

// Pink noise between these is as good a guide to loudness as to power, for ears that do and do not
// have the canal's resonance.
constexpr double lowest_levelled = 63;  // Hz
constexpr double highest_levelled = 16000;
constexpr int levelled_azimuths = 72;

// Each ear's group delay swings about the middle one, in opposite directions (Zotter and Frank's
// phase widening). At this depth the ears' correlation is zero.
constexpr double wide_delay_seconds = 0.0032;
constexpr double wide_swing_seconds = 0.0008;
constexpr double wide_depth = 1.2;  // radians

// Of one ear in each bin, on average round the horizon.
std::vector<double> horizon_powers(const HrirSet& set, int bins) {
  std::vector<double> powers(bins);
  PanHint hint = 0;
  for (int index = 0; index < levelled_azimuths; ++index) {
    const Vector direction = to_vector({360.0 * index / levelled_azimuths, 0, 1});
    const CornerWeights weights = locate(set.mesh, direction, hint);
    const auto nearest = std::ranges::max_element(weights) - weights.begin();
    const EarFilters& filters = set.directions[set.mesh.triangles[hint].corners[nearest]].filters;
    for (int at = 0; at < filters.floats(); ++at) {
      const double value = filters.values[at];
      powers[at % bins] += value * value / (2 * levelled_azimuths);
    }
  }
  return powers;
}

double pink_power(const std::vector<double>& powers, const EarFraming& framing) {
  const double width = framing.rate / framing.size;
  const double highest = std::min(highest_levelled, 0.4 * framing.rate);
  double sum = 0;
  for (int bin = 0; bin < framing.bins(); ++bin) {
    const double low = std::clamp((bin - 0.5) * width, lowest_levelled, highest);
    const double high = std::clamp((bin + 0.5) * width, lowest_levelled, highest);
    sum += powers[bin] * std::log(high / low);
  }
  return sum / std::log(highest / lowest_levelled);
}

}  // namespace

void level_hrir_set(HrirSet& set, const EarFraming& framing) {
  const int bins = framing.bins();
  const std::vector<double> powers = horizon_powers(set, bins);
  const double power = 2 * pink_power(powers, framing);
  // Levelling must not turn what is left into a roar.
  if (!(power > 1e-4 * std::ranges::max(powers) && power > 1e-30)) {
    throw Refusal("", "has next to no sound between 63 Hz and 16 kHz");
  }
  AlignedFloats gains = ear_band_limit(framing);
  for (int bin = 0; bin < bins; ++bin) gains[bin] /= static_cast<float>(std::sqrt(power));
  for (HrirSet::Direction& direction : set.directions) {
    for (int start = 0; start < direction.filters.floats(); start += bins) {
      kernels.multiply(&direction.filters.values[start], gains.data(),
                       &direction.filters.values[start], bins);
    }
  }
  for (int bin = 0; bin < bins; ++bin) gains[bin] *= static_cast<float>(std::sqrt(powers[bin]));
  set.wide = make_wide_filters(gains, framing);
}

EarFilters make_wide_filters(const AlignedFloats& gains, const EarFraming& framing) {
  EarFilters filters(framing, 1);
  filters.use(1);
  Fft fft(framing.size);
  Spectrum spectrum(fft.bins());
  for (int ear = 0; ear < 2; ++ear) {
    spectrum.clear();
    for (int bin = 0; bin < framing.bins(); ++bin) {
      const double omega = 2 * std::numbers::pi * bin * framing.rate / framing.size;
      const double swing =
          (ear == 0 ? wide_depth : -wide_depth) * std::sin(omega * wide_swing_seconds);
      const double phase = swing - omega * wide_delay_seconds;
      spectrum.real[bin] = static_cast<float>(gains[bin] * std::cos(phase) / framing.size);
      spectrum.imaginary[bin] = static_cast<float>(gains[bin] * std::sin(phase) / framing.size);
    }
    // Later taps would wrap round into the hop that is heard.
    fft.inverse(spectrum);
    std::fill(fft.frame() + framing.size - ear_hop, fft.frame() + framing.size, 0.0F);
    fft.forward(spectrum);
    std::copy_n(spectrum.real.data(), framing.bins(), filters.row(0, ear));
    std::copy_n(spectrum.imaginary.data(), framing.bins(), filters.row(0, ear) + framing.bins());
  }
  return filters;
}

}  // namespace rotunda
