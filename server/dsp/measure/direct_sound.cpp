#include "dsp/measure/direct_sound.h"

namespace rotunda {
namespace {

// Of the envelope's peak over its median. Noise alone reaches about 4.
constexpr double least_onset_crest = 6;
constexpr double faintest_onset = 1e-8;
// Of the strongest peak. A sub's envelope is smeared, so only a near equal counts there.
constexpr double main_onset_share = 0.4;
constexpr double sub_onset_share = 0.6;

}  // namespace

std::optional<int> find_onset(const Impulse& impulse, int frames, bool is_sub) {
  std::vector<float> envelope =
      is_sub ? band_envelope(impulse, 20, 250)
             : band_envelope(impulse, 300, std::min(8000.0, impulse.rate / 4));
  envelope.resize(frames);
  const double peak = std::ranges::max(envelope);
  if (peak < faintest_onset ||
      peak < least_onset_crest * median_of({envelope.begin(), envelope.end()})) {
    return std::nullopt;
  }
  const auto strongest = static_cast<int>(std::ranges::max_element(envelope) - envelope.begin());
  // No further back than a reflection could lag, which keeps clear of the harmonics.
  int onset = std::max(0, strongest - static_cast<int>(0.02 * impulse.rate));
  while (envelope[onset] < peak * (is_sub ? sub_onset_share : main_onset_share)) ++onset;
  while (onset + 1 < frames && envelope[onset + 1] > envelope[onset]) ++onset;
  return onset;
}

ComplexCurve direct_spectrum(const Impulse& impulse, int onset, bool is_sub) {
  const double rate = impulse.rate;
  // A sub's peak comes well after its first motion.
  const double margin = (is_sub ? 0.012 : 0.0004) * rate;
  ComplexCurve spectrum(point_count(rate));
  for (int point = 0; point < std::ssize(spectrum); ++point) {
    const double cycle = rate / curve_hertz(point);  // frames
    const double unit = std::min(cycle, 0.03 * rate);
    const double before = margin + 3 * unit;
    // Any longer, and the ripple that reverberation puts on one seat's bass would be equalised.
    const double length = is_sub ? 3 * unit : std::clamp(0.012 * rate, 2 * cycle, 8 * cycle);
    const double after = margin + length;
    const auto first = static_cast<int>(-before);
    const std::complex<double> turn = std::polar(1.0, -2 * std::numbers::pi / cycle);
    std::complex<double> phasor = std::polar(1.0, -2 * std::numbers::pi * first / cycle);
    for (int frame = first; frame < after; ++frame) {
      const double window = frame < 0 ? cosine_rise((frame + before) / (2 * unit))
                                      : cosine_rise((after - frame) / (0.65 * length));
      spectrum[point] += phasor * (window * impulse.at(onset + frame));
      phasor *= turn;
    }
  }
  return spectrum;
}

}  // namespace rotunda
