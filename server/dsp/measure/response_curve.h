#pragma once

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>
#include <vector>

namespace rotunda {

// Responses are held at 24 points an octave, from 20 Hz to 16 kHz or as far as the rate allows.
inline constexpr int points_per_octave = 24;
inline constexpr double first_point_hertz = 20;

using DecibelCurve = std::vector<double>;
using ComplexCurve = std::vector<std::complex<double>>;

// Both ends are included.
struct PointSpan {
  int first = 0;
  int last = -1;

  bool holds(int point) const { return point >= first && point <= last; }
  double octaves() const { return static_cast<double>(last - first) / points_per_octave; }
};

int point_count(double rate);
double curve_hertz(double point);
int point_nearest(double hertz);
// The part of `span` between two frequencies; all of it if that is under half an octave.
PointSpan narrowed(PointSpan span, double lowest, double highest);

DecibelCurve decibels_of(const ComplexCurve& curve);
// A triangular average, `octaves` wide at half its height.
DecibelCurve smoothed(const DecibelCurve& curve, double octaves);
double median_of(std::vector<double> values);  // 0 of none
double median_within(const DecibelCurve& curve, PointSpan span);

// A raised cosine: 0 up to a share of 0, and 1 from 1 on.
inline double cosine_rise(double share) {
  if (share <= 0 || share >= 1) return share <= 0 ? 0 : 1;
  return 0.5 - 0.5 * std::cos(std::numbers::pi * share);
}

}  // namespace rotunda
