#include "mix/headphones/hrir_set.h"

#include <fmt/core.h>

#include <numeric>

#include "dsp/ear_kernels.h"
#include "mix/headphones/hrir_level.h"
#include "mix/headphones/hrir_mesh.h"
#include "protocol/refusal.h"

namespace rotunda {
namespace {

constexpr std::size_t fewest_directions = 4;
constexpr double onset_share = 0.1;          // of a response's energy
constexpr double dropped_tail_share = 1e-6;  // likewise
constexpr double seconds_before_onset = 0.0003;
constexpr double widest_onset_seconds = 0.004;
constexpr int cut_frames = 32;  // over which a response that is too long fades out

double energy_of(std::span<const float> samples) {
  return std::accumulate(samples.begin(), samples.end(), 0.0,
                         [](double sum, double sample) { return sum + sample * sample; });
}

// When a share of its energy has arrived, in frames and parts of one.
double time_of_share(const EarResponse& response, double share) {
  double wanted = share * energy_of(response.samples);
  double time = response.delay;
  for (const double sample : response.samples) {
    if (sample * sample >= wanted) return time + wanted / (sample * sample);
    wanted -= sample * sample;
    ++time;
  }
  return time;
}

// Cuts a response into partitions, with its time `origin` at tap 0, and takes the onset out.
void transform_response(const EarResponse& response, double origin, int ear,
                        const EarFraming& framing, Fft& fft, HrirSet::Direction& direction) {
  EarFilters& filters = direction.filters;
  const double start = response.delay - origin;
  const auto first = static_cast<int>(std::lround(start));
  const int end = framing.first_tap(filters.partitions);
  Spectrum spectrum(fft.bins());
  for (int partition = 0; partition < filters.partitions; ++partition) {
    std::fill_n(fft.frame(), fft.size(), 0.0F);
    const int last =
        std::min<int>(framing.first_tap(partition + 1), first + response.samples.size());
    for (int tap = std::max(first, framing.first_tap(partition)); tap < last; ++tap) {
      const float fade = std::min(1.0F, static_cast<float>(end - tap) / cut_frames);
      fft.frame()[tap % fft.size()] = fade * response.samples[tap - first];
    }
    fft.forward(spectrum);
    std::copy_n(spectrum.real.data(), framing.bins(), filters.row(partition, ear));
    std::copy_n(spectrum.imaginary.data(), framing.bins(),
                filters.row(partition, ear) + framing.bins());
  }
  direction.onsets[ear] = time_of_share(response, onset_share) - origin;
  ear_kernels.blend(
      {{&filters, &filters, &filters}, {1, 0, 0}, start - first - direction.onsets[ear]}, ear,
      filters);
}

// An average is duller than its parts, so it is brought back to their power.
void fill_direction(const FilledDirection& filled, const EarFraming& framing, HrirSet& set) {
  HrirSet::Direction direction{EarFilters(framing, set.partitions)};
  EarFilters& filters = direction.filters;
  filters.use(set.partitions);
  for (int ear = 0; ear < 2; ++ear) {
    double power = 0;
    for (const auto [index, weight] : filled.shares) {
      const HrirSet::Direction& part = set.directions[index];
      direction.onsets[ear] += weight * part.onsets[ear];
      power += weight * energy_of({part.filters.row(0, ear), part.filters.row(0, ear + 1)});
      ear_kernels.blend({{&filters, &part.filters, &filters}, {1, weight, 0}, 0}, ear, filters);
    }
    const double dulled = energy_of({filters.row(0, ear), filters.row(0, ear + 1)});
    const auto gain = static_cast<float>(dulled > power / 4 ? std::sqrt(power / dulled) : 2);
    ear_kernels.blend({{&filters, &filters, &filters}, {gain, 0, 0}, 0}, ear, filters);
  }
  set.directions.push_back(std::move(direction));
}

}  // namespace

HrirSet make_hrir_set(std::vector<HeadMeasurement> measurements, const EarFraming& framing) {
  std::erase_if(measurements, [](const HeadMeasurement& each) {
    return energy_of(each.ears[0].samples) == 0 || energy_of(each.ears[1].samples) == 0;
  });
  measurements = one_for_each_direction(std::move(measurements));
  if (measurements.size() < fewest_directions) {
    throw Refusal("", fmt::format("has sound from {} directions, and at least {} are needed",
                                  measurements.size(), fewest_directions));
  }
  std::vector<double> onsets;
  double ending = -HUGE_VAL;
  for (const HeadMeasurement& measurement : measurements) {
    for (const EarResponse& ear : measurement.ears) {
      onsets.push_back(time_of_share(ear, onset_share));
      ending = std::max(ending, time_of_share(ear, 1 - dropped_tail_share));
    }
  }
  std::ranges::sort(onsets);
  if (const double range = (onsets.back() - onsets[0]) / framing.rate;
      range > widest_onset_seconds) {
    throw Refusal("",
                  fmt::format("its responses start up to {:.1f} ms apart, which is too much for "
                              "a head; the most is {} ms",
                              1000 * range, 1000 * widest_onset_seconds));
  }

  // The time that the sound took to cross the laboratory is dropped.
  const double origin = onsets[0] - seconds_before_onset * framing.rate - ear_lead;
  HrirSet set{1, onsets[onsets.size() / 2] - origin, {}, {}, EarFilters(framing, 1)};
  while (set.partitions < most_ear_partitions &&
         framing.first_tap(set.partitions) < ending - origin) {
    ++set.partitions;
  }
  Fft fft(framing.size);
  std::vector<Vector> directions;
  for (const HeadMeasurement& measurement : measurements) {
    HrirSet::Direction direction{EarFilters(framing, set.partitions)};
    direction.filters.use(set.partitions);
    for (int ear = 0; ear < 2; ++ear) {
      transform_response(measurement.ears[ear], origin, ear, framing, fft, direction);
    }
    set.directions.push_back(std::move(direction));
    directions.push_back(unit(measurement.position));
  }
  for (const FilledDirection& filled : fill_gaps(directions)) {
    fill_direction(filled, framing, set);
    directions.push_back(filled.direction);
  }
  set.mesh = join_directions(directions);
  level_hrir_set(set, framing);
  return set;
}

}  // namespace rotunda
