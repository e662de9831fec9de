#include "automix/image.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace rotunda {

double balance_of(double left_energy, double right_energy) {
  if (left_energy + right_energy <= 0) return 0.5;
  return 2 / std::numbers::pi * std::atan2(left_energy, right_energy);
}

Balance balance_of_bands(const BandSums& left, const BandSums& right) {
  const auto energy_between = [](const BandSums& side, double from, double to) {
    double sum = 0;
    for (int band = 0; band < bark_bands; ++band) {
      if (bark_lower_edges[band] >= from && bark_lower_edges[band] < to) sum += side[band];
    }
    return sum;
  };
  constexpr double top = 1e9;
  const double all_left = energy_between(left, 0, top);
  const double all_right = energy_between(right, 0, top);
  Balance balance{balance_of(all_left, all_right)};
  for (std::size_t part = 0; part < balance_edges.size(); ++part) {
    const double to = part + 1 < balance_edges.size() ? balance_edges[part + 1] : top;
    const double on_left = energy_between(left, balance_edges[part], to);
    const double on_right = energy_between(right, balance_edges[part], to);
    // 100 dB down there is only rounding and the window's leakage.
    if (on_left + on_right > 1e-10 * (all_left + all_right)) {
      balance.bands[part] = balance_of(on_left, on_right);
    }
  }
  return balance;
}

BandSums sum_into_bands(std::span<const double> spectrum, double rate) {
  const auto edges = bark_bin_edges(rate);
  BandSums sums = {};
  for (int band = 0; band < bark_bands; ++band) {
    sums[band] = std::reduce(spectrum.begin() + edges[band], spectrum.begin() + edges[band + 1]);
  }
  return sums;
}

Balance measure_balance(std::span<const double> left, std::span<const double> right, double rate) {
  return balance_of_bands(sum_into_bands(left, rate), sum_into_bands(right, rate));
}

double worst_lean(const Balance& balance) {
  double worst = std::abs(balance.overall - 0.5);
  for (const double band : balance.bands) worst = std::max(worst, std::abs(band - 0.5));
  return worst;
}

bool is_balanced(const Balance& balance) { return worst_lean(balance) <= balance_tolerance; }

void PanningMeter::add(std::span<const float> left, std::span<const float> right) {
  const auto power_in = [&](int bin) { return left[bin] * left[bin] + right[bin] * right[bin]; };
  float loudest = 0;
  for (int bin = 0; bin < edges_.back(); ++bin) loudest = std::max(loudest, power_in(bin));
  for (int band = 0; band < bark_bands; ++band) {
    for (int bin = edges_[band]; bin < edges_[band + 1]; ++bin) {
      if (power_in(bin) <= loudest * 1e-6F) continue;
      const double size = 1 - 2 * left[bin] * right[bin] / power_in(bin);
      sums_[band] += right[bin] > left[bin] ? size : -size;
      squares_[band] += size * size;
      counts_[band] += 1;
    }
  }
}

PanningSpectrum PanningMeter::spectrum() const {
  PanningSpectrum spectrum;
  for (int band = 0; band < bark_bands; ++band) {
    spectrum.mean[band] = sums_[band] / std::max(counts_[band], 1.0);
    spectrum.width[band] = std::sqrt(squares_[band] / std::max(counts_[band], 1.0));
  }
  spectrum.rms = std::sqrt(std::reduce(squares_.begin(), squares_.end()) /
                           std::max(std::reduce(counts_.begin(), counts_.end()), 1.0));
  return spectrum;
}

}  // namespace rotunda
