#include "automix/mix_meter.h"

#include <algorithm>
#include <cmath>

namespace rotunda {
namespace {

// The magnitudes of some outputs' powers together, each with a weight.
template <typename Weight>
std::vector<float> joint_magnitudes(std::span<const std::vector<float>> outputs, Weight weight_of) {
  std::vector<float> joint(analysis_bins);
  for (std::size_t output = 0; output < outputs.size(); ++output) {
    const float weight = weight_of(output);
    const float* bins = outputs[output].data();
    for (int bin = 0; bin < analysis_bins; ++bin) joint[bin] += weight * bins[bin] * bins[bin];
  }
  for (float& bin : joint) bin = std::sqrt(bin);
  return joint;
}

}  // namespace

MixMeter::MixMeter(int tracks, std::vector<float> left_shares, double rate)
    : tracks_(tracks),
      left_shares_(std::move(left_shares)),
      analyser_((tracks + 1) * static_cast<int>(left_shares_.size()), rate, false),
      similarity_(tracks),
      panning_(rate) {
  analyser_.on_frame = [this](const auto& magnitudes) { take_frame(magnitudes); };
}

void MixMeter::add(std::span<const float* const> signals, int frames) {
  const std::size_t outputs = left_shares_.size();
  std::vector<float> mix(outputs * frames);
  std::vector<const float*> all(signals.begin(), signals.end());
  for (std::size_t output = 0; output < outputs; ++output) {
    float* sum = mix.data() + output * frames;
    for (std::size_t track = 0; track < tracks_; ++track) {
      std::transform(sum, sum + frames, signals[track * outputs + output], sum, std::plus());
    }
    all.push_back(sum);
  }
  analyser_.add(all, frames);
}

void MixMeter::take_frame(const std::vector<std::vector<float>>& magnitudes) {
  const std::size_t outputs = left_shares_.size();
  std::vector<std::vector<float>> tracks(tracks_);
  for (std::size_t track = 0; track < tracks_; ++track) {
    tracks[track] = joint_magnitudes(std::span(magnitudes).subspan(track * outputs, outputs),
                                     [](std::size_t /*output*/) { return 1.0F; });
  }
  similarity_.add(tracks);
  const auto mix = std::span(magnitudes).last(outputs);
  panning_.add(
      joint_magnitudes(mix, [this](std::size_t output) { return left_shares_[output]; }),
      joint_magnitudes(mix, [this](std::size_t output) { return 1 - left_shares_[output]; }));
}

MeasuredMix MixMeter::finish() {
  Analysis signals = analyser_.finish();
  MeasuredMix mix{{signals.rate, std::vector<Energies>(tracks_), similarity_.similarity()}};
  std::vector<HeardTrack> heard(tracks_);
  auto next = signals.tracks.begin();
  for (std::size_t track = 0; track < tracks_; ++track) {
    for (std::size_t output = 0; output < left_shares_.size(); ++output) {
      add_energies(mix.analysis.tracks[track], *next);
      heard[track].push_back(std::move(*next++));
    }
  }
  std::vector<double> left(analysis_bins);
  std::vector<double> right(analysis_bins);
  for (const float share : left_shares_) {
    const std::vector<double>& spectrum = next++->spectrum;
    for (int bin = 0; bin < analysis_bins; ++bin) {
      left[bin] += share * spectrum[bin];
      right[bin] += (1 - share) * spectrum[bin];
    }
  }
  mix.mono = measure_mono_masking(heard);
  mix.figures = {measure_masking(heard), measure_balance(left, right, signals.rate),
                 panning_.spectrum()};
  return mix;
}

}  // namespace rotunda
