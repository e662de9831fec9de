#include "dsp/measure/analysis.h"

#include "dsp/measure/arrival.h"
#include "dsp/measure/direct_sound.h"

namespace rotunda {
namespace {

constexpr double least_clearance = 20;        // dB, in the band that sets the level
constexpr double least_point_clearance = 12;  // dB, for a frequency to be trusted at all
constexpr double faintest_level = -70;        // dB; below this it is crosstalk in the sound card

struct ImpulsePair {
  Impulse mean;
  Impulse noise;  // half the difference, which is as strong as the noise left in the mean
};

ImpulsePair combine_impulses(const Impulse& first, const Impulse& second) {
  ImpulsePair pair{first, first};
  for (std::size_t frame = 0; frame < first.samples.size(); ++frame) {
    pair.mean.samples[frame] = (first.samples[frame] + second.samples[frame]) / 2;
    pair.noise.samples[frame] = (first.samples[frame] - second.samples[frame]) / 2;
  }
  return pair;
}

double power_of(std::span<const float> samples) {
  double sum = 0;
  for (const double sample : samples) sum += sample * sample;
  return sum / static_cast<double>(samples.size());
}

// The unbroken stretch above the noise, around the clearest point of `core`.
PointSpan clear_span(const DecibelCurve& clearance, PointSpan core, int last) {
  const auto begin = clearance.begin();
  const auto best =
      static_cast<int>(std::max_element(begin + core.first, begin + core.last + 1) - begin);
  PointSpan span{best, best};
  while (span.first > 0 && clearance[span.first - 1] > least_point_clearance) --span.first;
  while (span.last < last && clearance[span.last + 1] > least_point_clearance) ++span.last;
  return span;
}

Measurement analyse_pair(const ImpulsePair& pair, int frames, bool is_sub) {
  const std::optional<int> onset = find_onset(pair.mean, frames, is_sub);
  if (!onset) return {};
  const double rate = pair.mean.rate;
  ComplexCurve spectrum = direct_spectrum(pair.mean, *onset, is_sub);
  const DecibelCurve decibels = decibels_of(spectrum);
  DecibelCurve clearance = decibels_of(direct_spectrum(pair.noise, *onset, is_sub));
  for (int point = 0; point < std::ssize(clearance); ++point)
    clearance[point] = std::min(decibels[point] - clearance[point], 90.0);
  const DecibelCurve fine_clearance = smoothed(clearance, 0.25);
  clearance = smoothed(clearance, 0.5);

  const int last = is_sub ? point_nearest(500) : point_count(rate) - 1;
  const PointSpan core = is_sub ? narrowed({0, last}, 40, 100) : narrowed({0, last}, 300, 6000);
  const PointSpan clear = clear_span(clearance, core, last);
  Measurement found{Measurement::Finding::noisy, median_within(clearance, core)};
  // A dropout spoils only the frequencies that were passing, so the worst of them counts too.
  const double sounding = median_within(decibels, core) - 12;
  const PointSpan watched = is_sub ? core : narrowed({0, last}, 100, 14000);
  const DecibelCurve smooth = smoothed(decibels, 0.5);
  for (int point = watched.first; point <= watched.last; ++point) {
    if (smooth[point] > sounding)
      found.clearance = std::min(found.clearance, fine_clearance[point] + 3);
  }
  if (found.clearance < least_clearance || clear.octaves() < (is_sub ? 1.5 : 3)) return found;

  const Arrival arrival = find_arrival(spectrum, clear, is_sub);
  for (int point = 0; point < std::ssize(spectrum); ++point)
    spectrum[point] *= std::polar(1.0, 2 * std::numbers::pi * curve_hertz(point) * arrival.seconds);
  found.finding = Measurement::Finding::good;
  found.delay = *onset / rate + arrival.seconds;
  found.reversed = arrival.reversed;
  found.spectrum = std::move(spectrum);
  found.response = describe_response(decibels, clear, is_sub, rate);
  return found;
}

}  // namespace

bool is_clipped(std::span<const float> recording) {
  float peak = 0;
  for (const float sample : recording) {
    if (!(std::abs(sample) < 0.99F)) return true;  // or it is no number
    peak = std::max(peak, std::abs(sample));
  }
  // A quiet signal repeats its samples anyway, for want of bits.
  if (peak < 0.1F) return false;
  int flat = 0;
  for (std::size_t frame = 2; frame < recording.size(); ++frame) {
    const float sample = recording[frame];
    if (std::abs(sample) == peak && sample == recording[frame - 1] &&
        sample == recording[frame - 2])
      ++flat;
  }
  return flat > 20;
}

Measurement analyse_sweeps(const Sweep& sweep, std::span<const std::vector<float>> recordings,
                           bool is_sub) {
  std::vector<Impulse> impulses;
  for (const std::vector<float>& recording : recordings) {
    if (is_clipped(recording)) return {Measurement::Finding::clipped};
    impulses.push_back(deconvolve(sweep, recording));
  }
  const auto frames = static_cast<int>(recordings[0].size() - sweep.samples.size());
  Measurement best;
  int silent_pairs = 0;
  for (std::size_t second = 1; second < impulses.size(); ++second) {
    for (std::size_t first = 0; first < second; ++first) {
      Measurement found =
          analyse_pair(combine_impulses(impulses[first], impulses[second]), frames, is_sub);
      if (found.finding == Measurement::Finding::silent) {
        ++silent_pairs;
      } else if (best.finding == Measurement::Finding::silent || found.clearance > best.clearance) {
        best = std::move(found);
      }
    }
  }
  // A bang during one sweep is no sign of life; nor is silence proved by noise that hides a sweep.
  if (best.finding != Measurement::Finding::good) {
    if (silent_pairs == 0) return best;
    const auto is_drowned = [&](const auto& each) {
      return power_of(each) > power_of(sweep.samples);
    };
    const auto is_heard = [&](const Impulse& each) {
      return find_onset(each, frames, is_sub).has_value();
    };
    const bool is_unsure = std::ranges::all_of(recordings, is_drowned) ||
                           2 * std::ranges::count_if(impulses, is_heard) >= std::ssize(impulses);
    return {is_unsure ? Measurement::Finding::noisy : Measurement::Finding::silent};
  }
  best.correction = fit_correction(best.response);
  best.level = corrected_level(best.response, best.correction);
  return best.level < faintest_level ? Measurement() : best;
}

}  // namespace rotunda
