// Adds one band at a time where it helps most, and then tunes them all together.

#include <optional>

#include "dsp/measure/correction.h"

namespace rotunda {
namespace {

using FittedShape = EqualiserBand::Shape;

constexpr int fit_stride = 2;             // points; the response is smoother than that
constexpr double least_band_gain = 1;     // dB
constexpr double least_band_worth = 0.1;  // dB off the RMS error

// Every band's curve is kept, so that trying a change to one costs only that one.
struct BandFit {
  const SpeakerResponse* response;
  std::vector<double> warped;  // each point's frequency, squared
  std::vector<CorrectionBand> bands = {};
  std::vector<DecibelCurve> curves = {};
  double price = 0.25;  // of a decibel of EQ at one point, so that the level stays where most are
  std::optional<double> fixed_level = {};  // dB; without one, the best is taken
};

double warped_squared(double hertz, double rate) {
  return std::pow(std::tan(std::numbers::pi * hertz / rate), 2);
}

DecibelCurve fitted_curve(const BandFit& fit, const CorrectionBand& band) {
  const double centre = warped_squared(band.hertz, fit.response->rate);
  const double lift = std::pow(10, band.decibels / 40);
  const auto square = [](double each) { return each * each; };
  DecibelCurve curve(fit.warped.size());
  for (std::size_t index = 0; index < curve.size(); ++index) {
    double ratio = fit.warped[index] / centre;
    if (band.shape == FittedShape::high_shelf) ratio = 1 / ratio;
    const double damped = ratio / square(band.quality);
    const double power = band.shape == FittedShape::peak
                             ? (square(1 - ratio) + damped * square(lift)) /
                                   (square(1 - ratio) + damped / square(lift))
                             : square(lift) * (square(lift - ratio) + damped * lift) /
                                   (square(1 - lift * ratio) + damped * lift);
    curve[index] = 10 * std::log10(power);
  }
  return curve;
}

// The RMS error about the best level, with a price on all that is not gentle.
double fit_cost(const BandFit& fit) {
  const SpeakerResponse& response = *fit.response;
  double count = 0;
  double sum = 0;
  double squares = 0;
  for (std::size_t index = 0; index < fit.warped.size(); ++index) {
    double gain = 0;
    for (const DecibelCurve& curve : fit.curves) gain += curve[index];
    const double excess = std::max({gain - most_fitted_cut, -most_fitted_cut - gain, 0.0});
    squares += 100 * excess * excess + fit.price * std::abs(gain);
    if (response.correctable[index * fit_stride]) {
      const double error =
          response.decibels[index * fit_stride] + gain - fit.fixed_level.value_or(0);
      // The lowest octaves are mostly the room's, and differ from seat to seat.
      const double weight = static_cast<int>(index) * fit_stride < response.middle.first ? 0.25 : 1;
      count += weight;
      sum += weight * error;
      squares += weight * error * error;
    } else {
      const double boost = std::max(gain - 0.3, 0.0);
      squares += 30 * boost * boost + 0.05 * gain * gain;
    }
  }
  if (fit.fixed_level) sum = 0;
  return count == 0 ? 0 : std::sqrt(std::max(0.0, squares - sum * sum / count) / count);
}

CorrectionBand made_gentle(CorrectionBand band, const SpeakerResponse& response) {
  band.decibels = std::clamp(band.decibels, -most_fitted_cut, most_fitted_cut);
  // A narrow dip in the bass is most likely the room's, at this one seat.
  if (band.shape == FittedShape::peak && band.hertz < 150)
    band.decibels = std::min(band.decibels, 2.0);
  band.quality = std::clamp(band.quality, 0.7, band.decibels > 0 ? 2.5 : 4.0);
  if (band.shape != FittedShape::peak) band.quality = CorrectionBand().quality;
  if (band.shape == FittedShape::low_shelf) band.hertz = std::min(band.hertz, 500.0);
  if (band.shape == FittedShape::high_shelf) band.hertz = std::max(band.hertz, 2000.0);
  band.hertz =
      std::clamp(band.hertz, curve_hertz(response.range.first), curve_hertz(response.range.last));
  return band;
}

// Keeps the change if it lowers `cost`.
bool try_band(BandFit& fit, std::size_t index, CorrectionBand band, double& cost) {
  band = made_gentle(band, *fit.response);
  DecibelCurve curve = fitted_curve(fit, band);
  fit.curves[index].swap(curve);
  const double tried = fit_cost(fit);
  if (tried > cost - 1e-5) {
    fit.curves[index].swap(curve);
    return false;
  }
  fit.bands[index] = band;
  cost = tried;
  return true;
}

// A pattern search over the bands from `first` on.
void tune_bands(BandFit& fit, std::size_t first, double& cost) {
  double step = 1;
  for (int round = 0; round < 60 && step > 0.05; ++round) {
    bool improved = false;
    for (std::size_t index = first; index < fit.bands.size(); ++index) {
      for (int move = 0; move < 6; ++move) {
        const double way = move % 2 == 0 ? step : -step;
        CorrectionBand band = fit.bands[index];
        if (move / 2 == 0) band.decibels += way;
        if (move / 2 == 1) band.hertz *= std::exp2(way / 4);
        if (move / 2 == 2) band.quality *= std::exp2(way / 2);
        improved = try_band(fit, index, band, cost) || improved;
      }
    }
    if (!improved) step /= 2;
  }
}

double add_band(BandFit& fit, FittedShape shape) {
  const std::size_t index = fit.bands.size();
  fit.bands.push_back(made_gentle({shape}, *fit.response));
  fit.curves.emplace_back(fit.warped.size());
  double cost = fit_cost(fit);
  const PointSpan range = fit.response->range;
  for (int point = range.first; point <= range.last; point += points_per_octave / 4) {
    for (const double decibels : {-4.0, -1.5, 1.5, 4.0})
      try_band(fit, index, {shape, curve_hertz(point), decibels, 1.5}, cost);
  }
  tune_bands(fit, index, cost);
  tune_bands(fit, 0, cost);
  return cost;
}

// Boosts are fitted in full and held back afterwards, or a deep dip would pull the level down.
void hold_back_boosts(std::vector<CorrectionBand>& bands, double rate) {
  for (CorrectionBand& band : bands) band.decibels = std::min(band.decibels, most_fitted_boost);
  while (std::ranges::max(decibels_of(bands_spectrum(bands, rate))) > most_fitted_boost + 0.01) {
    for (CorrectionBand& band : bands) band.decibels *= band.decibels > 0 ? 0.97 : 1;
  }
}

}  // namespace

std::vector<CorrectionBand> fit_correction(const SpeakerResponse& response) {
  BandFit fit{&response, {}};
  for (int point = 0; point < std::ssize(response.decibels); point += fit_stride)
    fit.warped.push_back(warped_squared(curve_hertz(point), response.rate));
  // A sub has too few octaves to tell a level from a broad band, so its level stays.
  if (response.clear.last <= point_nearest(500)) {
    fit.price *= 4;
    fit.fixed_level = corrected_level(response, {});
  }
  for (int count = 0; count < most_fitted_bands; ++count) {
    const BandFit before = fit;
    double to_beat = fit_cost(fit) - least_band_worth;
    for (const auto shape : {FittedShape::peak, FittedShape::low_shelf, FittedShape::high_shelf}) {
      const int places = shape == FittedShape::peak ? most_fitted_peaks : 1;
      if (std::ranges::count(before.bands, shape, &CorrectionBand::shape) == places) continue;
      BandFit tried = before;
      const double cost = add_band(tried, shape);
      if (cost >= to_beat) continue;
      fit = std::move(tried);
      to_beat = cost - least_band_worth;  // a shelf moves the level, so it has to be clearly better
    }
    if (fit.bands.size() == before.bands.size()) break;
  }
  // The price has chosen the bands, but would leave each of them short.
  fit.price /= 4;
  double cost = fit_cost(fit);
  tune_bands(fit, 0, cost);
  hold_back_boosts(fit.bands, response.rate);
  std::erase_if(fit.bands,
                [](const auto& band) { return std::abs(band.decibels) < least_band_gain; });
  for (CorrectionBand& band : fit.bands) {
    band.hertz = std::round(band.hertz);
    band.decibels = std::round(10 * band.decibels) / 10;
    if (band.shape == FittedShape::peak) band.quality = std::round(100 * band.quality) / 100;
  }
  std::ranges::sort(fit.bands, {}, &CorrectionBand::hertz);
  return fit.bands;
}

}  // namespace rotunda
