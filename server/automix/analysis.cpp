#include "automix/analysis.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace rotunda {

std::array<int, bark_bands + 1> bark_bin_edges(double rate) {
  std::array<int, bark_bands + 1> edges = {};
  for (int band = 0; band < bark_bands; ++band) {
    const double bin = std::ceil(bark_lower_edges[band] * analysis_size / rate);
    edges[band] = std::min(static_cast<int>(bin), analysis_bins);
  }
  edges.back() = analysis_bins;
  return edges;
}

void add_energies(Energies& sum, const Energies& more) {
  sum.frames.resize(std::max(sum.frames.size(), more.frames.size()));
  for (std::size_t frame = 0; frame < more.frames.size(); ++frame) {
    for (int band = 0; band < bark_bands; ++band)
      sum.frames[frame][band] += more.frames[frame][band];
  }
  for (int bin = 0; bin < analysis_bins; ++bin) sum.spectrum[bin] += more.spectrum[bin];
}

double total_energy(const Energies& energies) {
  return std::reduce(energies.spectrum.begin(), energies.spectrum.end());
}

Analyser::Analyser(int signals, double rate, bool compare)
    : analysis_{rate, std::vector<Energies>(signals)},
      edges_(bark_bin_edges(rate)),
      window_(analysis_size),
      pending_(signals, std::vector<float>(analysis_size)),
      magnitudes_(signals, std::vector<float>(analysis_bins)),
      similarity_(compare ? signals : 0) {
  // Scaled so that a sine of amplitude 1 peaks at 1.
  for (int index = 0; index < analysis_size; ++index) {
    const double turn = 2 * std::numbers::pi * index / analysis_size;
    window_[index] = static_cast<float>((1 - std::cos(turn)) * 2 / analysis_size);
  }
}

void Analyser::add(std::span<const float* const> signals, int frames) {
  // Outside these, squares would leave a float's range.
  const auto usable = [](float sample) {
    return std::abs(sample) > 1e-10F && std::abs(sample) < 1e10F ? sample : 0.0F;
  };
  for (int done = 0; done < frames;) {
    const int count = std::min(frames - done, analysis_size - filled_);
    for (std::size_t signal = 0; signal < pending_.size(); ++signal) {
      const float* first = signals[signal] + done;
      std::transform(first, first + count, pending_[signal].begin() + filled_, usable);
    }
    done += count;
    filled_ += count;
    fresh_ += count;
    if (filled_ == analysis_size) analyse_frame();
  }
}

void Analyser::analyse_signal(std::size_t signal) {
  Energies& energies = analysis_.tracks[signal];
  BarkValues& cells = energies.frames.emplace_back();
  const float* samples = pending_[signal].data();
  float* magnitudes = magnitudes_[signal].data();
  if (std::all_of(samples, samples + analysis_size, [](float sample) { return sample == 0; })) {
    std::fill_n(magnitudes, analysis_bins, 0.0F);
    return;
  }
  std::transform(window_.begin(), window_.end(), samples, fft_.frame(), std::multiplies());
  fft_.forward(bins_);
  const float* real = bins_.real.data();
  const float* imaginary = bins_.imaginary.data();
  double* spectrum = energies.spectrum.data();
  for (int band = 0; band < bark_bands; ++band) {
    const int end = edges_[band + 1];
    float sum = 0;
#pragma omp simd reduction(+ : sum)
    for (int bin = edges_[band]; bin < end; ++bin) {
      const float power = real[bin] * real[bin] + imaginary[bin] * imaginary[bin];
      sum += power;
      spectrum[bin] += power;
      magnitudes[bin] = std::sqrt(power);
    }
    cells[band] = sum;
  }
}

void Analyser::analyse_frame() {
  for (std::size_t signal = 0; signal < pending_.size(); ++signal) {
    analyse_signal(signal);
    std::shift_left(pending_[signal].begin(), pending_[signal].end(), analysis_hop);
  }
  similarity_.add(magnitudes_);
  if (on_frame) on_frame(magnitudes_);
  filled_ = analysis_size - analysis_hop;
  fresh_ = 0;
}

Analysis Analyser::finish() {
  if (fresh_ > 0) {
    for (auto& samples : pending_) std::fill(samples.begin() + filled_, samples.end(), 0.0F);
    analyse_frame();
  }
  analysis_.similarity = similarity_.similarity();
  return std::move(analysis_);
}

}  // namespace rotunda
