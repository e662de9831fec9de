#include "dsp/measure/sub_lag.h"

namespace rotunda {
namespace {

// At unit level, and wired the right way round.
ComplexCurve equalised_spectrum(const Measurement& heard, std::span<const CorrectionBand> bands) {
  ComplexCurve spectrum = bands_spectrum(bands, heard.response.rate);
  const double scale = (heard.reversed ? -1 : 1) * std::pow(10, -heard.level / 20);
  for (int point = 0; point < std::ssize(spectrum); ++point)
    spectrum[point] *= heard.response.clear.holds(point) ? scale * heard.spectrum[point] : 0;
  return spectrum;
}

// The lead, within a cycle either way, that gives the most power in the sum.
double best_sub_lead(const ComplexCurve& sub, const ComplexCurve& mains, double crossover) {
  std::vector<std::pair<double, std::complex<double>>> speeds_and_products;
  for (int point = std::max(0, point_nearest(crossover / 2)); point <= point_nearest(2 * crossover);
       ++point) {
    const double fourth = std::pow(curve_hertz(point) / crossover, 4);
    const double overlap = fourth / std::pow(1 + fourth, 2);  // the two halves' gains, multiplied
    speeds_and_products.emplace_back(2 * std::numbers::pi * curve_hertz(point),
                                     overlap * sub[point] * std::conj(mains[point]));
  }
  constexpr int steps = 180;  // in a cycle
  double best_lead = 0;
  double best_sum = 0;
  for (int step = -steps; step <= steps; ++step) {
    const double lead = step / (steps * crossover);
    double sum = 0;
    for (const auto& [speed, product] : speeds_and_products)
      sum += (product * std::polar(1.0, speed * lead)).real();
    if (sum <= best_sum) continue;
    best_sum = sum;
    best_lead = lead;
  }
  return best_lead;
}

}  // namespace

void find_sub_lags(std::span<const MeasuredSpeaker> speakers, std::span<SpeakerProposal> proposals,
                   double crossover) {
  const auto spectrum_of = [&](std::size_t index) {
    return equalised_spectrum(*speakers[index].heard, proposals[index].tuning.bands);
  };
  ComplexCurve mains;
  for (std::size_t index = 0; index < speakers.size(); ++index) {
    if (speakers[index].kind != MeasuredSpeaker::Kind::main) continue;
    const ComplexCurve spectrum = spectrum_of(index);
    mains.resize(spectrum.size());
    for (std::size_t point = 0; point < mains.size(); ++point) mains[point] += spectrum[point];
  }
  for (std::size_t index = 0; index < speakers.size() && !mains.empty(); ++index) {
    if (speakers[index].kind == MeasuredSpeaker::Kind::sub)
      proposals[index].lag = best_sub_lead(spectrum_of(index), mains, crossover);
  }
}

}  // namespace rotunda
