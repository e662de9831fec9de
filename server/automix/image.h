#pragma once

#include "automix/analysis.h"

namespace rotunda {

// In Hz. Balance is given from each of these to the next, and from the last to the top.
inline constexpr std::array<double, 5> balance_edges{400, 1270, 2000, 4400, 9500};
inline constexpr double balance_tolerance = 0.05;

// (2 / pi) atan(left energy / right energy): 0.5 is even, and more leans left. Silence is even.
struct Balance {
  double overall = 0.5;
  std::array<double, balance_edges.size()> bands{0.5, 0.5, 0.5, 0.5, 0.5};
};

double balance_of(double left_energy, double right_energy);
// From the power in each of the analysis's bins.
Balance measure_balance(std::span<const double> left, std::span<const double> right, double rate);
// The same from the energy in each Bark band.
using BandSums = std::array<double, bark_bands>;
BandSums sum_into_bands(std::span<const double> spectrum, double rate);
Balance balance_of_bands(const BandSums& left, const BandSums& right);
// How far from even the furthest figure is.
double worst_lean(const Balance& balance);
bool is_balanced(const Balance& balance);

// Avendano and Jot's panning index, from -1 (left only) to 1 (right only), of each bin of each
// frame. Bins over 60 dB under their frame's loudest are left out.
struct PanningSpectrum {
  std::array<double, bark_bands> mean = {};   // in each band: which way it leans
  std::array<double, bark_bands> width = {};  // in each band, the RMS
  double rms = 0;                             // of all bands together
};

// Gathers a panning spectrum a frame at a time.
class PanningMeter {
 public:
  explicit PanningMeter(double rate) : edges_(bark_bin_edges(rate)) {}

  // The magnitude of each of the analysis's bins.
  void add(std::span<const float> left, std::span<const float> right);
  PanningSpectrum spectrum() const;

 private:
  std::array<int, bark_bands + 1> edges_;
  std::array<double, bark_bands> sums_ = {};
  std::array<double, bark_bands> squares_ = {};
  std::array<double, bark_bands> counts_ = {};
};

}  // namespace rotunda
