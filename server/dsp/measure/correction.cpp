#include "dsp/measure/correction.h"

namespace rotunda {
namespace {

constexpr double range_edge_decibels = 4;
// A dip is a null, which more power would not fill, if it is this far under the level, or this far
// under the octave around it.
constexpr double deep_null_decibels = 10;
constexpr double sharp_null_decibels = 5;

// `s` is Laplace's variable, over the band's frequency; `lift` is the root of its gain.
std::complex<double> band_at(const CorrectionBand& band, std::complex<double> s, double lift) {
  using Shape = EqualiserBand::Shape;
  const std::complex<double> damped = s / band.quality;
  const std::complex<double> shelved = damped * std::sqrt(lift);
  switch (band.shape) {
    case Shape::peak:
      return (s * s + damped * lift + 1.0) / (s * s + damped / lift + 1.0);
    case Shape::low_shelf:
      return lift * (s * s + shelved + lift) / (lift * s * s + shelved + 1.0);
    case Shape::high_shelf:
      return lift * (lift * s * s + shelved + 1.0) / (s * s + shelved + lift);
    case Shape::high_pass:
      return s * s / (s * s + damped + 1.0);
    case Shape::low_pass:
      return 1.0 / (s * s + damped + 1.0);
    case Shape::all_pass:
      return (s * s - damped + 1.0) / (s * s + damped + 1.0);
    case Shape::off:
      break;
  }
  return 1;
}

void exclude_nulls(SpeakerResponse& response, const DecibelCurve& fine, double level) {
  const DecibelCurve broad = smoothed(fine, 1);
  for (int point = response.range.first; point <= response.range.last; ++point) {
    if (fine[point] > level - deep_null_decibels &&
        fine[point] > std::min(broad[point], level) - sharp_null_decibels) {
      continue;
    }
    for (const int step : {-1, 1}) {  // with its flanks
      for (int each = point; response.range.holds(each) && response.decibels[each] < level - 1;
           each += step) {
        response.correctable[each] = false;
      }
    }
  }
}

}  // namespace

DecibelCurve corrected_curve(const SpeakerResponse& response,
                             std::span<const CorrectionBand> bands) {
  DecibelCurve curve = decibels_of(bands_spectrum(bands, response.rate));
  for (std::size_t point = 0; point < curve.size(); ++point)
    curve[point] += response.decibels[point];
  return curve;
}

ComplexCurve bands_spectrum(std::span<const CorrectionBand> bands, double rate) {
  ComplexCurve spectrum(point_count(rate), 1);
  const auto warp = [rate](double hertz) {
    return std::tan(std::numbers::pi * std::min(hertz / rate, 0.49));
  };
  std::vector<double> warped(spectrum.size());
  for (int point = 0; point < std::ssize(warped); ++point) warped[point] = warp(curve_hertz(point));
  for (const CorrectionBand& band : bands) {
    const double centre = warp(band.hertz);
    const double lift = std::pow(10, band.decibels / 40);
    for (std::size_t point = 0; point < warped.size(); ++point)
      spectrum[point] *= band_at(band, {0, warped[point] / centre}, lift);
  }
  return spectrum;
}

SpeakerResponse describe_response(const DecibelCurve& decibels, PointSpan clear, bool is_sub,
                                  double rate) {
  SpeakerResponse response{rate, smoothed(decibels, 0.25), clear, clear};
  const auto middle_of = [is_sub](PointSpan span) {
    return is_sub ? narrowed(span, 35, 110) : narrowed(span, 200, 10000);
  };
  const double level = median_within(response.decibels, middle_of(clear));
  PointSpan& range = response.range;
  while (response.decibels[range.first] < level - range_edge_decibels) ++range.first;
  while (response.decibels[range.last] < level - range_edge_decibels) --range.last;
  response.middle = middle_of(range);

  // Near a roll-off, what stands above the level may be cut, but what droops is left.
  const int knee = points_per_octave * 2 / 3;
  const bool falls_at_top =
      range.last < clear.last ||
      response.decibels[std::max(0, range.last - knee)] > response.decibels[range.last] + 1;
  const PointSpan inner{range.first + knee, range.last - (falls_at_top ? knee : 0)};
  const int highest = is_sub ? point_nearest(200) : range.last;
  response.correctable.resize(decibels.size());
  for (int point = range.first; point <= std::min(range.last, highest); ++point)
    response.correctable[point] = inner.holds(point) || response.decibels[point] > level;
  exclude_nulls(response, decibels, level);
  return response;
}

double corrected_level(const SpeakerResponse& response, std::span<const CorrectionBand> bands) {
  return median_within(smoothed(corrected_curve(response, bands), 0.5), response.middle);
}

double corrected_error(const SpeakerResponse& response, std::span<const CorrectionBand> bands) {
  const DecibelCurve curve = corrected_curve(response, bands);
  const double level = corrected_level(response, bands);
  double sum = 0;
  for (std::size_t point = 0; point < curve.size(); ++point)
    sum += response.correctable[point] ? std::pow(curve[point] - level, 2) : 0;
  return std::sqrt(sum / std::max<double>(1, std::ranges::count(response.correctable, true)));
}

}  // namespace rotunda
