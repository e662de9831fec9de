#pragma once

#include <span>

#include "dsp/equaliser_band.h"
#include "dsp/measure/response_curve.h"

namespace rotunda {

inline constexpr int most_fitted_bands = 5;
inline constexpr int most_fitted_peaks = 4;
inline constexpr double most_fitted_boost = 5;  // dB, of a band and of all together
inline constexpr double most_fitted_cut = 10;   // dB

struct CorrectionBand {
  EqualiserBand::Shape shape = EqualiserBand::Shape::peak;
  double hertz = 1000;
  double decibels = 0;
  double quality = std::numbers::sqrt2 / 2;

  bool operator==(const CorrectionBand&) const = default;
};

// Of the bands in series, as EqualiserBand plays them.
ComplexCurve bands_spectrum(std::span<const CorrectionBand> bands, double rate);

// A measured magnitude, and where it may be corrected.
struct SpeakerResponse {
  double rate = 48000;
  DecibelCurve decibels = {};  // smoothed
  PointSpan clear = {};        // above the noise
  PointSpan range = {};        // where the loudspeaker is within 4 dB of its level
  PointSpan middle = {};       // where its level is read
  // Inside the range, clear of its roll-offs, and in no null.
  std::vector<bool> correctable = {};
};

SpeakerResponse describe_response(const DecibelCurve& decibels, PointSpan clear, bool is_sub,
                                  double rate);

// With those bands in force, in dB: the response, its level, and its RMS error about that level
// where it is correctable.
DecibelCurve corrected_curve(const SpeakerResponse& response,
                             std::span<const CorrectionBand> bands);
double corrected_level(const SpeakerResponse& response, std::span<const CorrectionBand> bands);
double corrected_error(const SpeakerResponse& response, std::span<const CorrectionBand> bands);

// A few bands that flatten the response, lowest first; each has to earn its place. As in a
// speaker's EQ, there are at most four peaks, and one shelf at each end.
std::vector<CorrectionBand> fit_correction(const SpeakerResponse& response);

}  // namespace rotunda
